import { createBinder, define, t } from '@reqbind/core'
import { createHandler } from '@reqbind/core/server'
import { xml } from '@reqbind/core/xml'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

class Row {
  id = 1
  hash = 'private'
}

const User = z.object({ id: z.number() })

const replyOf = (schema, data) => served(t.schema(schema), data)

function served(output, data) {
  const input = createBinder({
    bodyFormats: { xml },
    codecs: { text: { parse: JSON.parse, format: JSON.stringify } },
  }).define({})
  const api = { get: { method: 'GET', path: '/', input, output: { 200: output } } }
  return createHandler(api, { get: () => ({ status: 200, data }) })(new Request('http://localhost/'))
}

test.each([
  ['a plain row', User, { ...new Row() }, { id: 1 }],
  ['a list', z.array(User), [{ ...new Row() }], [{ id: 1 }]],
  ['a caught member', z.object({ user: User.nullable().catch(null) }), { user: { id: 'x', hash: 'private' } }, {}],
])('a schema sends only what it keeps of %s', async (_, schema, data, sent) => {
  expect(await (await replyOf(schema, data)).json()).toEqual(sent)
})

test.each([
  ['an instance', User.transform(() => new Row())],
  ['a number', User.transform(({ id }) => id)],
  ['a map', User.transform((user) => new Map(Object.entries(user)))],
])('a schema that makes %s of a row is a server error', async (_, schema) => {
  await expect(replyOf(schema, { ...new Row() })).rejects.toThrow(/does not fit/)
})

test('a computed default is no sign of a reshaped reply', async () => {
  let count = 0
  const schema = User.extend({ serial: z.number().default(() => count++) })
  expect(await (await replyOf(schema, new Row())).json()).toEqual({ id: 1 })
})

test('a renamed member is one, also beside a computed default', async () => {
  let count = 0
  const schema = z.object({ id: z.number().optional() }).transform(({ id }) => ({ key: id, serial: count++ }))
  await expect(replyOf(schema, new Row())).rejects.toThrow(/does not fit/)
})

describe.each([
  ['XML', t.schema(User, 'body=xml'), (row) => row, '<id>1</id>'],
  ['a form', t.schema(User, 'body=form'), (row) => row, 'id=1'],
  ["a form's member", t.object({ u: t.schema(User, 'nested') }, 'body=form'), (u) => ({ u }), '=1'],
  ['an item in XML', t.object({ u: t.array(t.schema(User, 'nested')) }, 'body=xml'), (u) => ({ u: [u] }), '<id>1</id>'],
  ['an option', t.union([t.int(), t.schema(User)]), (row) => row, '{"id":1}'],
])('a schema is run for %s', (_, output, dataOf, part) => {
  test('and what it drops is not sent', async () => {
    const text = await (await served(output, dataOf(new Row()))).text()
    expect(text).toContain(part)
    expect(text).not.toContain('private')
  })

  test('and what it refuses is a server error', async () => {
    await expect(served(output, dataOf({ id: 'x' }))).rejects.toThrow(/does not fit/)
  })
})

test('a schema is run for a header', async () => {
  const output = define({ at: t.schema(z.string().startsWith('/'), 'header=location') })
  expect((await served(output, { at: '/a' })).headers.get('location')).toBe('/a')
  await expect(served(output, { at: 'a' })).rejects.toThrow(/does not fit/)
})

const Id = t.object({ id: t.int('required') })
const row = { id: 1, hash: 'private' }
test.each([
  ['an object', t.object({ id: t.int(), hash: t.string('name=-') }, 'coder=text'), row, { id: 1 }],
  ['a list', t.object({ l: t.array(Id) }, 'coder=text'), { l: [row] }, { l: [{ id: 1 }] }],
  ['a record', t.record(Id, 'coder=text'), { a: row }, { a: { id: 1 } }],
  [
    'a union',
    t.object({ u: t.union([t.object({ x: t.int('required') }), Id]) }, 'coder=text'),
    { u: row },
    { u: { id: 1 } },
  ],
])("a user's codec gets only the declared members of %s", async (_, v, data, sent) => {
  const { v: text } = await (await served(t.object({ v }), { v: data })).json()
  expect(JSON.parse(text)).toEqual(sent)
})
