import { define, t } from '@reqbind/core'
import { toOpenAPI } from '@reqbind/core/openapi'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { acceptorOf, described, expectValid, info, operationOf } from './documents.js'

const Tree = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree).optional()
  },
})
const tree = (name: unknown) => ({ name: 'root', children: [{ name: 'branch', children: [{ name }] }] })

const jsonSchemaOf = (operation) => operation.requestBody.content['application/json'].schema

describe('t.schema', () => {
  it.each([
    ['checks', z.object({ n: z.number().min(1) }), { n: 1 }, { n: 0 }],
    ['a union', z.union([z.object({ a: z.string() }), z.array(z.number())]), [1], { a: 1 }],
    ['the input of a transform', z.string().transform((text) => text.length), 'abc', 3],
    ['recursion', Tree, tree('leaf'), tree(1)],
    ['recursion below the root', z.object({ top: Tree }), { top: tree('leaf') }, { top: tree(1) }],
    ['a part with an id', z.object({ a: z.string().meta({ id: 'Odd name/1' }) }), { a: 'x' }, { a: 1 }],
  ])('describes %s', async (_, schema, good, bad) => {
    const { document, operation } = await described(define({ body: t.schema(schema, 'body') }), 'POST')
    expect([good, bad].map(acceptorOf(jsonSchemaOf(operation), document))).toEqual([true, false])
  })

  it('keeps recursion within a nullable member', async () => {
    const binding = define({ body: t.object({ top: t.nullable(t.schema(Tree)) }, 'body') })
    const { document, operation } = await described(binding, 'POST')
    const accepts = acceptorOf(jsonSchemaOf(operation), document)
    expect([tree('leaf'), null, tree(1)].map((top) => accepts({ top }))).toEqual([true, true, false])
  })

  it('shares a component among routes, and keeps different schemas apart', async () => {
    const Chain = z.object({
      get next() {
        return Chain.nullable()
      },
    })
    const post = (path: string, schema: z.ZodType) => ({
      method: 'POST',
      path,
      input: define({ body: t.schema(schema, 'body') }),
    })
    const document = toOpenAPI({ a: post('/a', Tree), b: post('/b', Tree), c: post('/c', Chain) }, info)
    await expectValid(document)
    const [a, b, c] = Object.values(document.paths).map((item) => jsonSchemaOf(item.post))
    expect(b).toEqual(a)
    expect([a, c].map((schema) => acceptorOf(schema, document)({ next: { next: null } }))).toEqual([false, true])
  })

  it.each([
    [
      'offers no JSON Schema',
      { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } } as const,
    ],
    ['has a type that JSON Schema lacks', z.bigint()],
  ])('allows anything where the schema %s', async (_, schema) => {
    expect(jsonSchemaOf(await operationOf({ body: t.schema(schema, 'body') }, 'POST'))).toEqual({})
  })

  it("gives a parameter the schema's own description", async () => {
    const { parameters } = await operationOf({ a: t.schema(z.enum(['x']).describe('A letter.'), 'query') })
    expect(parameters).toMatchObject([{ description: 'A letter.', schema: { enum: ['x'] } }])
  })

  it("reads a body's example as JSON", async () => {
    const body = t.schema(z.object({ a: z.string() }), `body;example='{"a":"x"}'`)
    expect(jsonSchemaOf(await operationOf({ body }, 'POST')).examples).toEqual([{ a: 'x' }])
  })
})

it('a schema that wants an object gets one text from a query, and is described so', async () => {
  const { parameters } = await operationOf({ a: t.schema(z.object({ b: z.string() }), 'query') })
  expect(parameters[0].schema).toEqual({ type: 'string' })
})
