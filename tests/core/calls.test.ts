import { BindError, define, t } from '@reqbind/core'
import { expect, test } from 'vitest'
import { form, get, json, streamed } from './outcomes.js'

const thrownBy = (run) => {
  try {
    return run()
  } catch (error) {
    return error
  }
}

test('a body is touched only if a field needs it', async () => {
  const request = new Request('http://localhost/?a=1', { method: 'POST', body: '{}' })
  expect(await define({ a: t.int('query;body'), b: t.int('form') }).decode(request)).toEqual({ a: 1 })
  expect(await request.text()).toBe('{}')
  await expect(define({ a: t.string('body=text') }).decode(request)).rejects.toThrow(/earlier call/)
})

test('decodeSync reads bytes at hand, and refuses a stream without consuming it', async () => {
  const binding = define({ a: t.int('form') })
  expect(binding.decodeSync(form('a=1'))).toEqual({ a: 1 })
  const request = streamed(form('a=2'))
  expect(thrownBy(() => binding.decodeSync(request))).toEqual(
    new TypeError('A streamed or compressed body must be awaited, so use decode or safeDecode for this request'),
  )
  expect(await binding.decode(request)).toEqual({ a: 2 })
})

test('what is no request is a TypeError that points to fromNode', async () => {
  await expect(define({}).safeDecode({ headers: {}, url: '/' })).rejects.toThrow(/fromNode/)
})

test('parse serves query, form and postform', () => {
  const binding = define(
    { a: t.int('query'), b: t.int('form'), f: t.file('postform'), h: t.int('header') },
    { strict: true },
  )
  const data = new FormData()
  data.append('f', new File(['x'], 'dir/a.txt'))
  expect([binding.parse('?a=1&b=2'), binding.parse(new URLSearchParams('b=2')), binding.parse(data).f.name]).toEqual([
    { a: 1, b: 2 },
    { b: 2 },
    'a.txt',
  ])
  expect(thrownBy(() => binding.parse('h=1')).issues).toMatchObject([{ code: 'unknown_key', key: 'h' }])
  expect(binding.parse({ a: '1' })).toEqual({ a: 1 })
  expect(() => binding.parse({ a: 1 })).toThrow(TypeError)
})

const settings = define({
  page: t.int('query;default=1'),
  name: t.string('query;nonzero'),
  on: t.checkbox('query'),
  user: t.object({ age: t.nullable(t.int()), city: t.string('required'), role: t.string('default=guest') }, 'body'),
})

test('decodeInto keeps what was not sent', async () => {
  const user = { age: 3, city: 'Oslo', extra: 1 }
  const target = { page: 7, name: 'a', on: true, user }
  expect(await settings.decodeInto(target, json('{"age":null}', { url: '/?name=b' }))).toBe(target)
  expect(target).toEqual({ page: 7, name: 'b', on: true, user: { age: null, city: 'Oslo', role: 'guest', extra: 1 } })
  expect(target.user).toBe(user)
  expect(await settings.decodeInto({}, get('name=b'))).toEqual({ page: 1, name: 'b', on: false })
})

test('a failed decodeInto changes nothing, and a kept zero does not meet nonzero', async () => {
  const target = { name: '', user: { city: 'Oslo' } }
  await expect(settings.decodeInto(target, json('{"city":"Rome"}'))).rejects.toMatchObject({
    issues: [{ field: 'name' }],
  })
  expect(target).toEqual({ name: '', user: { city: 'Oslo' } })
})

test('a BindError is a problem response without values or causes', async () => {
  const { error } = await define({ n: t.int('query=per_page'), m: t.int('query;required') }).safeDecode(
    get('per_page=many'),
  )
  expect([
    error instanceof BindError,
    error instanceof Error,
    error.issues[0].value,
    error.issues[0].cause.code,
  ]).toEqual([true, true, 'many', 'syntax'])
  const response = error.toResponse()
  expect([response.status, response.headers.get('content-type')]).toEqual([422, 'application/problem+json'])
  expect(await response.json()).toEqual({
    type: 'about:blank',
    title: 'Unprocessable Content',
    status: 422,
    detail: 'per_page must be an integer (and 1 more)',
    errors: [
      {
        code: 'invalid',
        field: 'n',
        source: 'query',
        key: 'per_page',
        directive: 'query',
        expected: 'integer',
        message: 'per_page must be an integer',
      },
      {
        code: 'required',
        field: 'm',
        source: 'query',
        key: 'm',
        directive: 'required',
        message: 'm is required; send it as the query parameter m',
      },
    ],
  })
})

test('exposeValues shows values, cut short, but never those of headers, cookies or secrets', async () => {
  const fields = {
    a: t.int('query'),
    h: t.int('header'),
    c: t.int('cookie'),
    s: t.array(t.int(), 'query;secret'),
    j: t.object({ pin: t.int('secret') }, 'query;coder=json'),
  }
  const { error } = await define(fields, { exposeValues: true }).safeDecode(
    get(`a=${'😀'.repeat(150)}&s=hunter2&j={"pin":hunter2`, { h: 'hunter2', cookie: 'c=hunter2' }),
  )
  expect(error.toJSON().errors.map(({ value }) => value)).toEqual([
    '😀'.repeat(100),
    undefined,
    undefined,
    undefined,
    undefined,
  ])
  expect(error.issues.map(({ cause }) => `${cause}`).join()).not.toContain('hunter2')
})

test('the first 100 issues are reported, whether they arise in reading or in checking', async () => {
  const items = Array.from({ length: 1000 }, (_, index) => (index % 2 ? 'x' : 0))
  const { error } = await define({ l: t.array(t.int('min=1'), 'body') }).safeDecode(json(JSON.stringify(items)))
  expect(error.issues.map(({ key }) => key)).toEqual(items.slice(0, 100).map((_, index) => `/${index}`))
})

test('an issue with the body as a whole is reported alone', async () => {
  const { error } = await define({ a: t.int('query;required'), b: t.int('body') }).safeDecode(json('{'))
  expect([error.status, error.issues.length]).toEqual([400, 1])
})
