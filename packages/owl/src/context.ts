function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

/** An object that reads as `base` does, and takes writes without passing them on. */
export function overlay(base: object): object {
  if (isPlain(base)) return { ...base }
  // The getters and methods of a class may need its private state, so they run on `base` itself.
  return new Proxy(Object.create(base), {
    get(own, key) {
      if (Object.hasOwn(own, key)) return own[key]
      const value = Reflect.get(base, key)
      const isMethod = typeof value === 'function' && key !== 'constructor' && !Object.hasOwn(base, key)
      return isMethod ? value.bind(base) : value
    },
  })
}

export function mergeContexts(base: object | undefined, over: object | undefined): object | undefined {
  if (!base || !over) return over ?? base
  if (isPlain(over)) return Object.assign(overlay(base), over)
  return Object.assign(overlay(over), Object.fromEntries(Object.entries(base).filter(([key]) => !(key in over))))
}
