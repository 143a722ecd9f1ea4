let evaluated = 0

/**
 * Runs generated code, in which each of `constants` is known by its name, and gives what it returns. Where `eval` is
 * forbidden it gives undefined. That is found out anew each time, since a Worker may allow it only while it starts.
 */
export function evaluate(constants: ReadonlyMap<unknown, string>, code: string): unknown {
  // An engine caches by source, and equal sources would share what it learns about each.
  const source = `'use strict' // owl plan ${++evaluated}\nconst [${[...constants.values()]}] = constants\n${code}`
  try {
    return new Function('constants', source)([...constants.keys()])
  } catch (error) {
    // Runtimes refuse with different errors, but a SyntaxError would be owl's own fault.
    if (error instanceof SyntaxError) throw error
    return undefined
  }
}

/** Gives the name by which generated code knows a value. */
export type Constant = (value: unknown) => string

export function namerOf(constants: Map<unknown, string>): Constant {
  return (value) => constants.get(value) ?? (constants.set(value, `c${constants.size}`).get(value) as string)
}

/** Code for an object's own member. Only a name that every object inherits needs the test. */
export function memberCode(holder: string, key: string | number): string {
  const name = JSON.stringify(key)
  return key in Object.prototype
    ? `(Object.hasOwn(${holder}, ${name}) ? ${holder}[${name}] : undefined)`
    : `${holder}[${name}]`
}
