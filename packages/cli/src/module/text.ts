import type { Annotations } from '../schemas/shape.js'

// All of a document's text reaches the module through these functions.

/** Control characters, line separators, halves of surrogate pairs, and what reorders text in an editor. */
const unprintable = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF]/gu

export const printable = (text: string): string =>
  text.replace(unprintable, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

export function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'"
  return `${mark}${printable(text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`))}${mark}`
}

export function propertyKey(name: string): string {
  // Only a computed key makes this one an ordinary property.
  if (name === '__proto__') return "['__proto__']"
  return /^(?:[a-z_$][\w$]*|[1-9]\d{0,8})$/i.test(name) ? name : quote(name)
}

/** A tag such as `@ts-ignore` would act on the code. The compiler finds `@internal` even after a backslash. */
const inert = (line: string): string =>
  printable(line.replaceAll('\t', '  ').trimEnd())
    .replaceAll('*/', '*\\/')
    .replaceAll('@internal', '&#64;internal')
    .replace(/(?<!\w)@(?=\w)/g, '\\@')
    .replace(/#(?=__|\s*source)/g, '\\#')

/** A doc comment and the line break after it, or nothing. */
export function comment(annotations: Annotations = {}): string {
  const text = annotations.description?.trim()
  const lines = text ? text.split(/\r\n|[\n\r]/).map(inert) : []
  if (annotations.default !== undefined) lines.push(`@default ${inert(JSON.stringify(annotations.default))}`)
  if (annotations.deprecated) lines.push('@deprecated')
  if (lines.length < 2) return lines.map((line) => `/** ${line} */\n`).join('')
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`
}

const indented = (text: string): string => `  ${text.replaceAll('\n', '\n  ')}`

/** One entry a line. */
export const block = (entries: readonly string[], ending = ','): string =>
  entries.length === 0 ? '{}' : `{\n${entries.map((entry) => `${indented(entry)}${ending}\n`).join('')}}`

export function list(items: readonly string[]): string {
  const line = `[${items.join(', ')}]`
  return line.length <= 80 && !line.includes('\n')
    ? line
    : `[\n${items.map((item) => `${indented(item)},\n`).join('')}]`
}

/** JSON data as code. */
export function data(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value !== 'object' || value === null) return String(value)
  if (Array.isArray(value)) return list(value.map(data))
  return block(Object.entries(value).map(([key, member]) => `${propertyKey(key)}: ${data(member)}`))
}
