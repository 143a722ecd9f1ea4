export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false
  const prototype = Object.getPrototypeOf(value)
  // The prototypes of some parsers' "null objects" are one step longer.
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null
}

/** A member's value. An object's inherited `toString` or `constructor` is not one. */
export const memberOf = (holder: object, name: string): unknown =>
  name in Object.prototype && !Object.hasOwn(holder, name) ? undefined : (holder as Record<string, unknown>)[name]

/** Sets a member whose name a client chose, and which may be `__proto__`. */
export function setMember(holder: Record<string, unknown>, name: string, value: unknown): void {
  if (name !== '__proto__') holder[name] = value
  else Object.defineProperty(holder, name, { value, writable: true, enumerable: true, configurable: true })
}

/** `''`, 0, false, or an empty list, record, map, object or run of bytes. */
export function isEmpty(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value === '' || value === 0 || value === 0n || value === false
  if (Array.isArray(value) || value instanceof Uint8Array) return value.length === 0
  if (value instanceof Map || value instanceof Blob) return value.size === 0
  return isPlainObject(value) && Object.values(value).every((member) => member === undefined)
}
