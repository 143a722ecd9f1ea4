// Refuses owl's generated code as a Worker or a CSP would, while frameworks and test tools may still compile theirs.
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    if (/\/\/ (?:owl plan|reqbind JSON)/.test(String(args.at(-1))))
      throw new EvalError('Code generation from strings is forbidden')
    return new target(...args)
  },
})
