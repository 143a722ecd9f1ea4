import { brotliCompressSync, constants } from 'node:zlib'
import { BindError, define, t } from '@reqbind/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { decodes, issues, json, multipart, post } from './outcomes.js'

const Note = define({ v: t.object({ s: t.string() }, 'body=json,form') }, { limits: { body: 100_000 } })
const encoded = (encoding, bytes) => json(bytes, { headers: { 'content-encoding': encoding } })
const packed = brotliCompressSync('{"s":"a"}')
const bomb = brotliCompressSync(Buffer.alloc(20_000_000, ' '), { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } })

decodes('Brotli', Note, [
  [encoded('br', packed), { v: { s: 'a' } }],
  [encoded('br', packed.subarray(0, -2)), issues({ code: 'malformed_body', message: 'The body is not valid br data' })],
  [encoded('br', '{"s":"a"}'), issues('malformed_body')],
  [encoded('br', bomb), issues('too_large')],
])

const acceptedAfter = async (request) =>
  (await Note.safeDecode(request)).error.toResponse().headers.get('accept-encoding')

test('only a 415 for an encoding lists the encodings', async () => {
  expect(await acceptedAfter(encoded('compress', '{}'))).toBe('gzip, deflate, br')
  expect(await acceptedAfter(post('image/png', '{}'))).toBeNull()
})

test('a runtime with no Brotli refuses it, and does not offer it', async () => {
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined)
  vi.stubGlobal('DecompressionStream', undefined)
  onTestFinished(() => void vi.unstubAllGlobals().restoreAllMocks())
  expect(await acceptedAfter(encoded('br', packed))).toBe('gzip, deflate')
})

const { body: parts } = multipart(['name="s"', 'a'])
const withComma = Buffer.from(parts.toString().replaceAll('--B', '--B,B'))
decodes('a repeated Content-Type', Note, [
  [post('application/json,Application/JSON', '{"s":"b"}'), { v: { s: 'b' } }],
  [post('application/json; charset=UTF-8, application/json;charset="utf-8"', '{"s":"c"}'), { v: { s: 'c' } }],
  [
    post('application/json, application/json; charset=latin1', Buffer.from('{"s":"\xeb"}', 'latin1')),
    { v: { s: 'ë' } },
  ],
  [post('multipart/form-data, multipart/form-data; boundary=B', parts), { v: { s: 'a' } }],
  [post('multipart/form-data; boundary=B,B', withComma), { v: { s: 'a' } }],
  [post('application/json, text/plain', '{"s":"d"}'), issues('unsupported_media')],
  [post('application/json;charset=utf-8, application/json;charset=latin1', '{"s":"e"}'), issues('unsupported_media')],
])

test("a BindError from a host's stream is the refusal", async () => {
  const issue = { code: 'too_large', field: '', source: 'body', key: '', message: 'Over the quota' }
  async function* body() {
    yield Buffer.from('{')
    throw new BindError([issue])
  }
  expect((await Note.safeDecode(json(body()))).error).toMatchObject({ status: 413, issues: [issue] })
})
