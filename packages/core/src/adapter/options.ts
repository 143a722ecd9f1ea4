const isSettings = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'an array'
  return isSettings(value) ? 'an object' : String(value)
}

const wrong = (what: string, expected: string, value: unknown): TypeError =>
  new TypeError(`${what} must be ${expected}, not ${shown(value)}`)

/**
 * Refuses at set-up the options that would otherwise fail at the first bad request or large upload.
 *
 * @example
 * checkOptions({ onError: null }) // throws a TypeError
 */
export function checkOptions(options: unknown): void {
  if (!isSettings(options)) throw wrong('The options', 'an object, such as { onError }', options)
  const { onError, uploads = {} } = options
  if (onError !== undefined && typeof onError !== 'function')
    throw wrong('The option onError', 'a function, or left out', onError)
  if (!isSettings(uploads)) throw wrong('The option uploads', 'an object, such as { dir }', uploads)
  if (typeof (uploads.dir ?? '') !== 'string') throw wrong('The option uploads.dir', "a folder's path", uploads.dir)
  if (!(Number(uploads.graceMs ?? 0) >= 0))
    throw wrong('The option uploads.graceMs', 'a number of milliseconds, 0 or more', uploads.graceMs)
}
