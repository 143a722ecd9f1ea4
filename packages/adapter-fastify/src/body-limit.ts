import { BindError } from '@reqbind/core'
import { type Arriving, wholeOf } from '@reqbind/core/adapter'

/** Fastify's `bodyLimit` does not apply to these. */
export const isMultipart = (type = ''): boolean => /^\s*multipart\/form-data/i.test(type)

/** Refuses a body that has passed a route's `bodyLimit`. */
export function checkBodyLimit(size: number, limit: number): void {
  if (!(size > limit)) return
  const expected = `at most ${limit} bytes`
  const message = `The body may have ${expected} (bodyLimit)`
  throw new BindError([{ code: 'too_large', field: '', source: 'body', key: '', expected, message }])
}

/** Holds a body to `bodyLimit` if it is taken whole. One that is streamed is an upload, which has its own limit. */
export class LimitedBody implements Arriving {
  constructor(
    private readonly body: Arriving,
    private readonly limit: number,
    private readonly declaredSize: number,
  ) {}

  whole(check: (size: number) => void): Uint8Array | Promise<Uint8Array> {
    checkBodyLimit(this.declaredSize, this.limit)
    return wholeOf(this.body, (size) => {
      checkBodyLimit(size, this.limit)
      check(size)
    })
  }

  [Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    return this.body[Symbol.asyncIterator]()
  }
}
