import yaml from 'js-yaml'
import { InputError } from './error.js'
import { checkData, limits } from './limits.js'

// JSON's types, so that a date stays text, and the merge key `<<`.
const merge = new yaml.Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve: (text) => text === '<<' })
const options = { schema: yaml.CORE_SCHEMA.extend({ implicit: [merge] }), maxDepth: limits.depth }

function parseYaml(text: string, file: string): unknown {
  try {
    return yaml.load(text, options)
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error
    const place = error.mark ? `${file}:${error.mark.line + 1}:${error.mark.column + 1}` : file
    throw new InputError(place, `this is not valid YAML: ${error.reason}`)
  }
}

function hasUnexpectedToken(text: string): boolean {
  try {
    JSON.parse(text)
    return false
  } catch (error) {
    return (error as Error).message.startsWith('Unexpected token')
  }
}

/** For an unexpected token V8 gives no position, so the shortest start of the text that has one tells it. */
function offsetOf(message: string, text: string): number {
  if (!message.startsWith('Unexpected token')) return Number(/at position (\d+)/.exec(message)?.[1] ?? text.length)
  let [good, bad] = [0, text.length]
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1
    if (hasUnexpectedToken(text.slice(0, middle))) bad = middle
    else good = middle
  }
  return good
}

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const { message } = error as Error
    const lines = text.slice(0, offsetOf(message, text)).split('\n')
    const reason = message.replace(/(?: in JSON)? at position .*|, (?:\.\.\.)?".*/s, '')
    throw new InputError(
      `${file}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`,
      `this is not valid JSON: ${reason}`,
    )
  }
}

const charsetsByMark = new Map([
  ['255,254', 'utf-16le'],
  ['254,255', 'utf-16be'],
])

export function decode(bytes: Uint8Array, file: string): string {
  const charset = charsetsByMark.get(bytes.subarray(0, 2).join())
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes)
  } catch {
    throw new InputError(file, 'it is not text in UTF-8, or in UTF-16 with a byte-order mark')
  }
}

/** The data in a file. What is not named `.json` is read as YAML, of which JSON is a part. */
export function parse(text: string, file: string): unknown {
  const data = /\.json$/i.test(file) ? parseJson(text, file) : parseYaml(text, file)
  checkData(data, file, text.length)
  return data
}

/** Parsing rounds integers past 2^53. This gives one back as it was written, unless two were rounded alike. */
export function integersIn(text: string): (rounded: number) => bigint | undefined {
  const written = new Map<number, bigint | undefined>()
  for (const [, digits = ''] of text.matchAll(/(?:inimum|aximum)["']?\s*:\s*(-?\d{16,20})(?![\d.eE])/g)) {
    const [rounded, exact] = [Number(digits), BigInt(digits)]
    written.set(rounded, written.has(rounded) && written.get(rounded) !== exact ? undefined : exact)
  }
  return (rounded) => written.get(rounded)
}
