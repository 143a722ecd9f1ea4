import { t } from '@reqbind/core'
import { createHandler } from '@reqbind/core/server'
import { expect, test } from 'vitest'
import { z } from 'zod'

class Row {
  id = 1
  hash = 'private'
}

const User = z.object({ id: z.number() })

function replyOf(schema, data) {
  const api = { get: { method: 'GET', path: '/', output: { 200: t.schema(schema) } } }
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
