import type { DecodeResult } from '@reqbind/core'

export const post = (body: BodyInit, type?: string): Request =>
  new Request('http://localhost/', { method: 'POST', body, headers: type ? { 'content-type': type } : {} })

export const get = (query: string): Request => new Request(`http://localhost/?${query}`)

/** The issues as the client sees them; none if the request was read. */
export const errorsOf = (result: DecodeResult<unknown>) => (result.ok ? [] : result.error.toJSON().errors)
