import { type Parameterized, parseParameterized, splitList } from './header-values.js'

/** The one type that several copies of the header name, or undefined if they disagree. */
function agreed(copies: readonly Parameterized[]): Parameterized | undefined {
  const { essence } = copies[0] as Parameterized
  const parameters = new Map<string, string>()
  for (const copy of copies) {
    if (copy.essence !== essence) return undefined
    for (const [name, sent] of copy.parameters) {
      const value = name === 'charset' ? sent.toLowerCase() : sent
      if ((parameters.get(name) ?? value) !== value) return undefined
      parameters.set(name, value)
    }
  }
  return { essence, parameters }
}

/** A request's Content-Type. A client and its wrapper, or a proxy, may each have set it. */
export function parseContentType(header: string): Parameterized {
  const one = header.includes(',') ? agreed(splitList(header, ',').map((copy) => parseParameterized(copy))) : undefined
  return one ?? parseParameterized(header)
}
