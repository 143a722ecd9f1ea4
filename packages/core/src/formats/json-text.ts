import { isObject } from '../fields/holds.js'
import { carriedBy, type FieldSpec } from '../fields/spec.js'

/** The digits of a JSON number that is an integer; any other number as it is written, which no integer reads. */
function digitsOf(number: string): string {
  const [, sign = '', whole = '', fraction = '', exponent = '0'] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(number) ?? []
  const point = whole.length + Number(exponent)
  const digits = whole + fraction
  if (point < 1 || point > digits.length + 20 || /[1-9]/.test(digits.slice(point))) return number
  return sign + digits.slice(0, point).padEnd(point, '0')
}

/** Turns each number in valid JSON text into a string. */
function quoteNumbers(text: string): string {
  let inString = false
  return text.replace(/\\.|"|-?\d[\d.e+-]*/gi, (token) => {
    if (token === '"') inString = !inString
    return inString || token === '"' ? token : `"${token}"`
  })
}

/** Puts the digits from `quoted` wherever the field has a 64-bit integer and `data` a number. */
function restoreDigits(field: FieldSpec, data: unknown, quoted: unknown): unknown {
  if (field.scalar)
    return field.scalar.family === 'bigint' && typeof data === 'number' && data !== 0
      ? digitsOf(quoted as string)
      : data
  if (field.kind === 'array' ? !Array.isArray(data) : !isObject(data)) return data
  const holder = data as Record<string, unknown>
  for (const key of Object.keys(holder)) {
    const child = field.item ?? field.wireMembers.get(key)
    // A string under coder=json is JSON text of its own, and these digits read the same either way.
    if (child) holder[key] = restoreDigits(child, holder[key], (quoted as Record<string, unknown>)[key])
  }
  return data
}

/** `JSON.parse`, but exact for a field's 64-bit integers. Only a text that may hold a large one is parsed twice. */
export function jsonParser(field: FieldSpec): (text: string) => unknown {
  if (!carriedBy(field).some(({ scalar }) => scalar?.family === 'bigint')) return JSON.parse
  return (text) => {
    const data = JSON.parse(text)
    return /\d{16}|\de\+?\d+\s*(?:[,\]}]|$)/i.test(text)
      ? restoreDigits(field, data, JSON.parse(quoteNumbers(text)))
      : data
  }
}

/** `JSON.stringify` for plain data, but it writes a bigint as a number and keeps the sign of -0. */
export function writeJson(data: unknown): string {
  if (typeof data === 'bigint') return `${data}`
  if (typeof data !== 'object' || data === null) return Object.is(data, -0) ? '-0' : JSON.stringify(data)
  if (Array.isArray(data)) return `[${data.map(writeJson).join()}]`
  const members = Object.entries(data).filter(([, member]) => member !== undefined)
  return `{${members.map(([key, member]) => `${JSON.stringify(key)}:${writeJson(member)}`).join()}}`
}
