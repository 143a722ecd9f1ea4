import { sorts } from '../../fields/field.js'
import { setMember } from '../../http/objects.js'
import { compile } from './compile.js'
import { codesOf, type Outline } from './outline.js'

// Writes out the reading of one object, so that its names are compared where they lie and its result has one shape. It
// reads the plainest values itself, and leaves all others to the reader. The only text that enters the code is declared
// names and values, as JSON strings.

/** However a text of this size is written, building all of it costs little. */
export const smallText = 65_536

/** Past this many members, a function is too large for an engine to optimise. */
const mostMembers = 100
const mostWords = 8

const peek =
  'if ((code = bytes[at]) <= 32) { if (code === 32 && (code = bytes[at + 1]) > 32) at++; else reader.at = at, code = reader.peek(), at = reader.at }'

const isAt = (codes: readonly number[], from: number): string =>
  codes
    .slice(from)
    .map((code, index) => `bytes[at + ${index + from}] === ${code}`)
    .join(' && ')

const string = (value: string): string => `if (code === 34) {
end = at + 1
while (((code = bytes[end]) > 34 && code < 128 && code !== 92) || code === 32) end++
if (code === 34 && end - at <= reader.longString) { ${value} = text.slice(at + 1 - reader.shift, end - reader.shift); at = end + 1; break member }
reader.at = at; ${value} = reader.string(end); at = reader.at; break member
}`

/** Up to nine digits fit an integer of 32 bits. */
const number = (value: string): string => `if (code > 48 && code < 58) {
let digits = code - 48, divisor = 1
for (end = at + 1; (code = bytes[end]) > 47 && code < 58; end++) digits = (digits * 10 + code - 48) | 0
if (code === 46) for (end++; (code = bytes[end]) > 47 && code < 58; end++) digits = (digits * 10 + code - 48) | 0, divisor *= 10
if (end - at < 10 && (code | 32) !== 101 && bytes[end - 1] !== 46) { ${value} = divisor === 1 ? digits : digits / divisor; at = end; break member }
}`

/** Compares the bytes with a few known values, which then need no string of their own. */
const known = (value: string, values: readonly unknown[]): string =>
  values
    .map((each) => JSON.stringify(each))
    .filter((text) => /^[ -[\]-~]{1,30}$/.test(text))
    .map((text) => `if (${isAt(codesOf(text), 0)}) { ${value} = ${text}; at += ${text.length}; break member }\n`)
    .join('')

function valueCode(outline: Outline, position: number): string {
  const { takes, words } = outline.member(position)
  const value = `value${position}`
  const plain =
    takes === sorts.text
      ? known(value, words.length > mostWords ? [] : words) + string(value)
      : takes === sorts.boolean
        ? known(value, [true, false])
        : takes === sorts.number
          ? number(value)
          : ''
  return `${plain && `${peek}\n${plain}\n`}reader.at = at; ${value} = reader.value(member${position}); at = reader.at; break member`
}

function matchCode(outline: Outline): string {
  const byFirst = new Map<number, string[]>()
  outline.spellings.forEach((codes, position) => {
    if (!codes) return
    const test = `if (${isAt(codes, 2)}) { at += ${codes.length}\n${valueCode(outline, position)} }\n`
    byFirst.set(codes[1] as number, [...(byFirst.get(codes[1] as number) ?? []), test])
  })
  return Array.from(byFirst, ([first, tests]) => `case ${first}:\n${tests.join('')}break\n`).join('')
}

/** Null where the general loop must do, or `eval` is forbidden. */
export function generateObjectReader(outline: Outline): Outline['readObject'] {
  const { names, keepsUnknown, spellings } = outline
  if (outline.hasRest || names.length === 0 || names.length > mostMembers || names.includes('__proto__')) return null
  const each = (code: (position: number, name: string) => string, separator = ''): string =>
    names.map((name, position) => code(position, JSON.stringify(name))).join(separator)
  const needsKeys = keepsUnknown || spellings.includes(undefined)
  // One shape is the quicker to read, where nothing looks at the keys and the room for absent members costs little.
  const isUniform = !keepsUnknown && names.length <= 32
  const code = `const { positions } = outline, ${each((at) => `member${at} = outline.member(${at})`, ', ')}
return (reader) => {
const { text, bytes } = reader
let at = reader.at + 1, code, end, unknown, ${each((at) => `value${at}`, ', ')}
${peek}
if (code !== 125) for (;;) {
member: {
if (code === 34) switch (bytes[at + 1]) {\n${matchCode(outline)}}
reader.at = at
const key = reader.${needsKeys ? 'key' : 'oddKey'}()
switch (key === undefined ? key : positions.get(key)) {
${each((at) => `case ${at}: value${at} = reader.value(member${at}); break\n`)}default: ${keepsUnknown ? 'setMember(unknown ??= {}, key, reader.standIn())' : 'reader.skip()'}
}
at = reader.at
}
${peek}
if (code === 125) break
if (code !== 44) throw reader.notJson(at)
at++
${peek}
}
reader.at = at + 1
if (${isUniform ? `bytes.length < ${smallText} || ` : ''}(unknown === undefined && ${each((at) => `value${at} !== undefined`, ' && ')})) return { ${each((at, name) => `${name}: value${at}`, ', ')} }
const data = unknown ?? {}
${each((at, name) => `if (value${at} !== undefined) data[${name}] = value${at}\n`)}return data
}`
  return compile({ outline, setMember }, code)
}
