import { entriesOf, has, memberOf, type Shape } from './generate/shape.js'

const isPlain = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

const isPromised = (shape: Shape) =>
  has(shape, 'required') || has(shape, 'default') || /^(?:group|checkbox|present)$/.test(shape.type)

/** Whether a value has the type that a declaration promises, with nothing extra and no other prototype. */
export function conforms(shape: Shape, value: unknown): boolean {
  const { type, scalar, key, item, members } = shape
  if (value === null && shape.nullable) return true
  if (shape.options) return shape.options.some((option) => conforms(option, value))
  if (scalar) return scalar.holds(value)
  if (type === 'unknown') return value !== undefined
  if (type === 'file') return value instanceof File
  if (item) {
    const isHolder = type === 'array' ? Array.isArray(value) : key ? value instanceof Map : isPlain(value)
    return isHolder && entriesOf(value).every(([label, held]) => (!key || conforms(key, label)) && conforms(item, held))
  }
  if (!members) return typeof value === 'boolean'
  if (!isPlain(value) || Object.keys(value).some((name) => !Object.hasOwn(members, name))) return false
  return Object.entries(members).every(([name, member]) =>
    Object.keys(value).includes(name) ? conforms(member, memberOf(value, name)) : !isPromised(member),
  )
}
