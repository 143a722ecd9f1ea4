// Refuses owl's generated code as a Worker or a CSP would, while frameworks and test tools may still compile theirs.
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    if (String(args.at(-1)).includes('// owl plan')) throw new EvalError('Code generation from strings is forbidden')
    return new target(...args)
  },
})
