let compiled = 0

/** Runs generated code that knows each of `constants` by its name, and gives what it returns; null where `eval` is forbidden. */
export function compile<Result>(constants: Record<string, unknown>, code: string): Result | null {
  try {
    // An engine caches by source, and equal sources would share what it learns about each.
    return new Function(
      'constants',
      `'use strict' // reqbind JSON ${++compiled}\nconst { ${Object.keys(constants)} } = constants\n${code}`,
    )(constants)
  } catch (error) {
    // Runtimes refuse with different errors, but a SyntaxError would be the generator's own fault.
    if (error instanceof SyntaxError) throw error
    return null
  }
}
