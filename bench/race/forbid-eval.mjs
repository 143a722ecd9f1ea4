/**
 * Makes `new Function` throw for reqbind, as it does in a Worker. Node's own flag would stop Ajv and Zod too, so
 * callers in node_modules are let through; the workspace's packages resolve to folders outside it.
 * @returns {() => number} How often it has refused.
 */
export function forbidEval() {
  let refusals = 0
  globalThis.Function = new Proxy(Function, {
    construct(target, args) {
      const caller = new Error().stack.split('\n')[2]
      if (caller.includes('node_modules')) return Reflect.construct(target, args)
      refusals++
      throw new EvalError('Code generation from strings disallowed for this context')
    },
  })
  return () => refusals
}
