import { createContext, Script } from 'node:vm'
import { InputError } from '../document/error.js'

function compiles(source: string, flags: string): boolean {
  try {
    new RegExp(source, flags)
    return true
  } catch {
    return false
  }
}

/** Without the flag `u`, any punctuation may be escaped. */
const plainEscapes = (text: string, kept: RegExp): string =>
  text.replace(/\\([^a-z\d])/gis, (escaped, character: string) => (kept.test(character) ? escaped : character))

function translateToken(token: string): string {
  if (/^[{}\]]$/.test(token)) return `\\${token}`
  if (!token.startsWith('[')) return plainEscapes(token, /[$()*+./?[\\\]^{|}]/)
  // Beside a class such as \w, a hyphen is itself.
  const hyphens = token.replace(/\\[dsw]-|-(?=\\[dsw])|\\./gis, (found) =>
    /^(?:\\[dsw])?-$/i.test(found) ? `${found.slice(0, -1)}\\-` : found,
  )
  return plainEscapes(hyphens, /[-$()*+./?[\\\]^{|}]/)
}

/** The same pattern for the flag `u`, which `pattern=` runs with; none if it is in another dialect. */
export function unicodePattern(source: string): string | undefined {
  if (/\p{Surrogate}/u.test(source)) return undefined
  if (compiles(source, 'u')) return source
  // JavaScript would take a POSIX class for a list of letters.
  if (!compiles(source, '') || /\[:\w+:\]/.test(source)) return undefined
  const translated = source.replace(
    /\\[pP]\{\w+(?:=\w+)?\}|\\.|\[(?:\\.|[^\\\]])*\]|\{\d+(?:,\d*)?\}|./gs,
    translateToken,
  )
  return compiles(translated, 'u') ? translated : undefined
}

let matcher: { script: Script; context: object } | undefined

/** A pattern can take for ever on a short text, and only a script can be given a time limit. */
export function matches(pattern: string, text: string, place: string): boolean {
  matcher ??= { script: new Script("new RegExp(pattern, 'u').test(text)"), context: createContext() }
  try {
    return matcher.script.runInContext(Object.assign(matcher.context, { pattern, text }), { timeout: 2000 })
  } catch {
    throw new InputError(place, "its pattern takes too long on one of the document's own values")
  }
}
