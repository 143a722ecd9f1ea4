import { BindError, type Binding, type DecodeResult, type RequestSource } from '@reqbind/core'
import { expect } from 'vitest'

/** A request as an adapter hands it over, so that nothing mends its URL or its headers on the way. */
export const source = (
  url: string,
  headers: Record<string, string> = {},
  body?: RequestSource['body'],
): RequestSource => ({
  method: body ? 'POST' : 'GET',
  url,
  header: (name) => (Object.hasOwn(headers, name) ? headers[name] : undefined),
  body: body ?? null,
})

export const posted = (type: string, body: string | NonNullable<RequestSource['body']>) =>
  source('/', { 'content-type': type }, typeof body === 'string' ? new TextEncoder().encode(body) : body)

const guarded = [Object, Array, Map, Function, String].flatMap((type) => [type, type.prototype])
const inventory = () => guarded.map((holder) => Reflect.ownKeys(holder).length).join()
const untouched = inventory()

const statuses: Record<string, number> = {
  ...{ required: 422, invalid: 422, constraint: 422, duplicate: 422, nesting: 422, syntax: 422, unknown_key: 422 },
  ...{ malformed_body: 400, too_large: 413, unsupported_media: 415 },
}

/** Decodes any request. The only failure allowed is a sound `BindError`, and no prototype may change. */
export async function attempt<Value>(
  binding: Pick<Binding<Value, never>, 'safeDecode'>,
  request: RequestSource,
  options?: { path: string },
): Promise<DecodeResult<Value>> {
  const result = await binding.safeDecode(request, options)
  expect(inventory()).toBe(untouched)
  if (result.ok) return result
  const { error } = result
  expect(error).toBeInstanceOf(BindError)
  expect(new Set(error.issues.map(({ code }) => statuses[code]))).toEqual(new Set([error.status]))
  expect(error.issues.length).toBeLessThanOrEqual(error.status === 422 ? 100 : 1)
  expect(JSON.parse(JSON.stringify(error)).errors).toHaveLength(error.issues.length)
  return result
}

/** The value, or the code of the first issue. */
export async function outcome<Value>(binding: Pick<Binding<Value, never>, 'safeDecode'>, request: RequestSource) {
  const result = await attempt(binding, request)
  return result.ok ? result.value : result.error.issues[0]?.code
}
