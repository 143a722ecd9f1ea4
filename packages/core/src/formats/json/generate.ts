import { sorts } from '../../fields/field.js'
import { setMember } from '../../http/objects.js'
import type { Outline } from './outline.js'

// Writes out the reading of one object, so that its names are compared where they lie and its result has one shape.
// The only text that enters the code is declared names, as JSON strings.

/** Past this many members, a function is too large for an engine to optimise. */
const mostMembers = 100

let generated = 0

/** A name that is written with no escape can be told by its characters. */
const isPlainName = (name: string): boolean => JSON.stringify(name) === `"${name}"` && name.length <= 40

function matchCode(names: readonly string[]): string {
  const byFirst = new Map<number, string[]>()
  names.forEach((name, position) => {
    if (!isPlainName(name)) return
    const codes = Array.from({ length: name.length + 2 }, (_, at) => `${name}":`.charCodeAt(at))
    const rest = codes.slice(1).map((code, at) => `text.charCodeAt(at + ${at + 2}) === ${code}`)
    const test = `if (at + ${codes.length} < length && ${rest.join(' && ')}) { reader.at = at + ${codes.length + 1}; position = ${position}; break }\n`
    byFirst.set(codes[0] as number, [...(byFirst.get(codes[0] as number) ?? []), test])
  })
  return Array.from(byFirst, ([first, tests]) => `case ${first}:\n${tests.join('')}break\n`).join('')
}

/** The value that a member most likely has is read directly. */
function valueCode(outline: Outline, position: number): string {
  const { takes, isExact } = outline.member(position)
  const general = `reader.value(member${position})`
  if (takes === sorts.text) return `reader.peek() === 34 ? reader.string() : ${general}`
  return takes === sorts.number && !isExact ? `(reader.peek() ^ 48) >>> 0 < 10 ? reader.number() : ${general}` : general
}

/** Null where the general loop must do, or `eval` is forbidden. */
export function generateObjectReader(outline: Outline): Outline['readObject'] {
  const { names, keepsUnknown } = outline
  if (outline.hasRest || names.length === 0 || names.length > mostMembers || names.includes('__proto__')) return null
  const each = (code: (position: number, name: string) => string, separator = ''): string =>
    names.map((name, position) => code(position, JSON.stringify(name))).join(separator)
  const source = `'use strict' // reqbind JSON ${++generated}
const { positions } = outline, ${each((at) => `member${at} = outline.member(${at})`, ', ')}
return (reader) => {
const { text } = reader, { length } = text
let unknown, ${each((at) => `value${at}`, ', ')}
if (reader.enter(125)) do {
let position = -1
if (reader.peek() === 34 && reader.at + 1 < length) {
const { at } = reader
switch (text.charCodeAt(at + 1)) {\n${matchCode(names)}}
}
if (position < 0) {
const key = reader.key()
position = positions.get(key) ?? -1
${keepsUnknown ? 'if (position < 0) setMember(unknown ??= {}, key, 0)' : ''}
}
switch (position) {
${each((at) => `case ${at}: value${at} = ${valueCode(outline, at)}; break\n`)}default: reader.skip()
}
} while (reader.goesOn(125))
if (unknown === undefined && ${each((at) => `value${at} !== undefined`, ' && ')}) return { ${each((at, name) => `${name}: value${at}`, ', ')} }
const data = unknown ?? {}
${each((at, name) => `if (value${at} !== undefined) data[${name}] = value${at}\n`)}return data
}`
  try {
    return new Function('outline', 'setMember', source)(outline, setMember)
  } catch (error) {
    // Runtimes refuse with different errors, but a SyntaxError would be this file's own fault.
    if (error instanceof SyntaxError) throw error
    return null
  }
}
