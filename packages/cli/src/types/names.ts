/** Hands out names, each once. */
export class Names {
  readonly #taken: Set<string>
  readonly #counts = new Map<string, number>()

  constructor(reserved: Iterable<string> = []) {
    // In an object literal, this key would set the prototype.
    this.#taken = new Set(['__proto__', ...reserved])
  }

  /** The first of the names that is free, or else the last with a number. */
  take(...wanted: [string, ...string[]]): string {
    const last = wanted.at(-1) as string
    let name = wanted.find((each) => !this.#taken.has(each)) ?? last
    while (this.#taken.has(name)) {
      const count = (this.#counts.get(last) ?? 1) + 1
      this.#counts.set(last, count)
      name = `${last}${count}`
    }
    this.#taken.add(name)
    return name
  }
}

/** `api.v1_user-name` becomes `ApiV1UserName`. It may be empty, or start with a digit. */
export const pascalCase = (text: string): string =>
  text
    .split(/[^\p{ID_Continue}]|_/u)
    .map((word) => word.replace(/^[a-z]/, (first) => first.toUpperCase()))
    .join('')
