/** The JSON data that is a scalar's value as it stands. As data rather than a function, it is tested without a call. */
export interface Ready {
  readonly string: boolean
  readonly boolean: boolean
  readonly fraction: boolean
  readonly minimum: number
  readonly maximum: number
}

export const neverReady: Ready = {
  string: false,
  boolean: false,
  fraction: false,
  minimum: Infinity,
  maximum: -Infinity,
}

export const ready = (parts: Partial<Ready>): Ready => ({ ...neverReady, ...parts })

export function isReady(test: Ready, data: unknown): boolean {
  if (typeof data === 'string') return test.string
  if (typeof data !== 'number') return typeof data === 'boolean' && test.boolean
  return (
    data >= test.minimum && data <= test.maximum && (test.fraction || (Number.isInteger(data) && !Object.is(data, -0)))
  )
}
