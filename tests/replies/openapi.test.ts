import { type Api, DefinitionError, define, defineScheme, t } from '@reqbind/core'
import { toOpenAPI } from '@reqbind/core/openapi'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { acceptorOf, expectValid, info } from '../openapi/documents.js'
import { apiOf, sent } from './served.js'

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
const json = (schema: object) => ({ 'application/json': { schema } })
const Owner = t.type('Owner', t.object({ name: t.string('required') }))
const owner = { type: 'object', properties: { name: { type: 'string' } }, required: ['name'] }

/** A valid document without reqbind's refusals, and the parts of its route at `/`. */
async function described(api: Api, options?: object) {
  const document = toOpenAPI(api, { ...info, problems: false, ...options })
  await expectValid(document)
  const [operation] = Object.values(document.paths['/'])
  return { document, operation, responses: operation.responses, schemas: document.components.schemas }
}

/** A route that takes one field as its body and gives another. */
const echo = (body: unknown, reply: unknown) =>
  apiOf({ 200: reply }, { method: 'POST', input: define({ body } as never) })

describe('an output', () => {
  const simple = { style: 'simple', explode: false }

  it.each([
    ['a named type', 200, Owner(), { description: 'OK', content: json(ref('Owner')) }],
    [
      'a list',
      201,
      t.array(Owner()),
      { description: 'Created', content: json({ type: 'array', items: ref('Owner') }) },
    ],
    ['no body', 404, null, { description: 'Not Found' }],
    ['a class', '5XX', null, { description: 'Server error' }],
    ['the default', 'default', null, { description: 'Any other reply' }],
    ['a description', 200, Owner('description=The owner.'), expect.objectContaining({ description: 'The owner.' })],
    [
      'text',
      200,
      t.string('body=text'),
      { description: 'OK', content: { 'text/plain': { schema: { type: 'string' } } } },
    ],
    [
      'a file',
      200,
      t.file('accept=image/png'),
      { description: 'OK', content: { 'image/png': { schema: { type: 'string', format: 'binary' } } } },
    ],
    [
      'headers and a body',
      200,
      define({ total: t.int('header=x-total;required'), next: t.string('header=link'), owner: Owner('body;required') }),
      {
        description: 'OK',
        headers: {
          'x-total': { ...simple, required: true, schema: { type: 'integer' } },
          link: { ...simple, schema: { type: 'string' } },
        },
        content: json(ref('Owner')),
      },
    ],
    [
      'json members',
      200,
      define({ owner: Owner('json=user;required') }),
      { description: 'OK', content: json({ type: 'object', properties: { user: ref('Owner') }, required: ['user'] }) },
    ],
  ])('describes %s', async (_, status, declared, response) => {
    expect((await described(apiOf({ [status]: declared }))).responses).toEqual({ [status]: response })
  })

  it.each([
    [t.int32(), 'int32'],
    [t.int64(), 'int64'],
    [t.float32(), 'float'],
    [t.time(), 'date-time'],
    [t.time('coder=date'), 'date'],
  ])('has the format of its type (%#)', async (declared, format) => {
    const { responses } = await described(apiOf({ 200: declared }))
    expect(responses[200].content['application/json'].schema.format).toBe(format)
  })

  it.each([
    [t.object({ a: t.int('default=1'), b: t.nullable(Owner()), c: t.time() }), { b: null, c: null }, {}],
    [t.object({ a: t.int('name=b;required'), c: t.int('name=-') }, 'strict'), { a: 1, c: 2 }, { a: 1 }],
    [t.map(t.int(), t.bytes()), new Map([[1, Uint8Array.of(1)]]), { a: 'AQ==' }],
    [t.nullable(t.union([t.int(), t.array(Owner())])), null, 'a'],
    [t.object({ on: t.checkbox() }), {}, { on: 1 }],
  ])('has a schema that takes what is sent, and not just anything (%#)', async (declared, data, wrong) => {
    const { responses, document } = await described(apiOf({ 200: declared }))
    const accepts = acceptorOf(responses[200].content['application/json'].schema, document)
    expect([accepts(await (await sent(declared, data)).json()), accepts(wrong)]).toEqual([true, false])
  })
})

describe('a named type', () => {
  it('is one component, however it is used', async () => {
    const uses = t.object({ a: Owner('required;description=A'), b: t.nullable(Owner()), c: t.record(Owner()) })
    expect((await described(echo(Owner('body;required'), uses))).schemas).toEqual({ Owner: owner })
  })

  it('refers to itself', async () => {
    const Note = t.type('Note', () => t.object({ replies: t.array(Note()) }))
    expect((await described(echo(Note('body'), Note()))).schemas).toEqual({
      Note: { type: 'object', properties: { replies: { type: 'array', items: ref('Note') } } },
    })
  })

  const Size = t.type('Size', t.object({ unit: t.string('default=cm') }))
  const Box = t.type('Box', t.object({ size: Size(), owner: Owner() }))

  it('has a second form where a reply is sure of a default, and so has a type that holds it', async () => {
    const { schemas, operation, responses } = await described(echo(Box('body'), Box()))
    expect(Object.keys(schemas).sort()).toEqual(['Box', 'BoxOutput', 'Owner', 'Size', 'SizeOutput'])
    expect([schemas.Size.required, schemas.SizeOutput.required]).toEqual([undefined, ['unit']])
    expect(schemas.BoxOutput.properties).toEqual({ size: ref('SizeOutput'), owner: ref('Owner') })
    expect([operation.requestBody.content, responses[200].content]).toEqual([json(ref('Box')), json(ref('BoxOutput'))])
  })

  it('has its plain name if only replies use it', async () => {
    expect(Object.keys((await described(apiOf({ 200: Size() }))).schemas)).toEqual(['Size'])
  })

  it("leaves another type's name to that type", async () => {
    const SizeOutput = t.type('SizeOutput', t.string())
    const { schemas } = await described(echo(Size('body'), t.object({ a: Size(), b: SizeOutput() })))
    expect([Object.keys(schemas).length, schemas.SizeOutput]).toEqual([3, { type: 'string' }])
  })

  it('cannot share its name with another', () => {
    const start = () => toOpenAPI(echo(Owner('body'), t.type('Owner', t.string())()), info)
    expect(start).toThrow(DefinitionError)
    expect(start).toThrow('another t.type is also named Owner')
  })
})

describe('a name that Zod gives', () => {
  const Tag = z.object({ label: z.string() }).meta({ id: 'Tag' })

  it('is one component', async () => {
    const { schemas, responses } = await described(echo(t.schema(z.array(Tag), 'body'), t.schema(Tag)))
    expect([Object.keys(schemas), responses[200].content]).toEqual([['Tag'], json(ref('Tag'))])
  })

  it.each([
    [
      'another Zod schema',
      t.schema(z.object({ id: z.string() }).meta({ id: 'Tag' })),
      { a: ref('Tag'), b: ref('Tag_2') },
    ],
    ['a t.type', t.type('Tag', t.string())(), { a: ref('Tag_2'), b: ref('Tag') }],
  ])('gets a suffix where it clashes with %s', async (_, b, properties) => {
    const { responses } = await described(apiOf({ 200: t.object({ a: t.schema(Tag), b }) }))
    expect(responses[200].content['application/json'].schema.properties).toEqual(properties)
  })
})

describe('a union', () => {
  const Cat = t.type('Cat', t.object({ is: t.literal('cat', 'name=pet_type') }))
  const Dog = t.type('Dog', t.object({ is: t.enum(['dog', 'pup'], 'name=pet_type;required') }))
  const mapping = { cat: ref('Cat').$ref, dog: ref('Dog').$ref, pup: ref('Dog').$ref }

  it.each([
    [[Cat(), Dog()], { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'pet_type', mapping } }],
    [[Owner(), t.string()], { anyOf: [ref('Owner'), { type: 'string' }] }],
  ])('has a discriminator only if it is tagged (%#)', async (options, schema) => {
    expect((await described(apiOf({ 200: t.union(options) }))).responses[200].content).toEqual(json(schema))
  })
})

describe('security', () => {
  const flows = { clientCredentials: { tokenUrl: '/token', scopes: { read: 'Read' } } }
  const schemes = { oauth: { type: 'oauth2', flows }, key: { type: 'apiKey', in: 'query', name: 'key' } } as const
  const oauth = defineScheme('oauth', schemes.oauth)
  const key = defineScheme('key', schemes.key)

  it.each([
    [
      [oauth('read'), key()],
      [{ oauth: ['read'] }, { key: [] }],
    ],
    [[[oauth(), key()]], [{ oauth: [], key: [] }]],
    [
      [[oauth(), key()], []],
      [{ oauth: [], key: [] }, {}],
    ],
  ])('lists the alternatives and their schemes (%#)', async (security, expected) => {
    const { operation, document } = await described(apiOf({ 204: null }, { security }))
    expect([operation.security, document.components.securitySchemes]).toEqual([expected, schemes])
  })

  it('refuses two schemes with one name', () => {
    const security = [key(), defineScheme('key', { type: 'http', scheme: 'basic' })()]
    expect(() => toOpenAPI(apiOf({}, { security }), info)).toThrow('get: another scheme is also named key')
  })

  describe('and input bring refusals', () => {
    const api = apiOf(
      { 204: null, 422: Owner() },
      { method: 'PUT', input: define({ a: Owner('body') }), security: [key()] },
    )

    it('but for a status that the route declares', async () => {
      const { responses, schemas } = await described(api, { problems: true })
      expect(Object.keys(responses)).toEqual(['204', '400', '401', '413', '415', '422'])
      expect(responses[401].content['application/problem+json'].schema).toEqual(ref('BindProblem'))
      expect([responses[422].content, Object.keys(schemas)]).toEqual([json(ref('Owner')), ['BindProblem', 'Owner']])
    })

    it('unless problems is false', async () => {
      const { responses, schemas } = await described(api)
      expect([Object.keys(responses), Object.keys(schemas)]).toEqual([['204', '422'], ['Owner']])
    })
  })
})

it('a document has its license, contact, tags and extensions', async () => {
  const about = { license: { name: 'MIT', identifier: 'MIT' }, contact: { email: 'a@example.com' } }
  const top = { tags: [{ name: 'pets', description: 'Pets', 'x-order': 1 }], 'x-audience': { public: true } }
  const { document } = await described(apiOf({ 204: null }), { ...about, ...top })
  expect(document).toMatchObject({ info: { ...info, ...about }, ...top })
})

describe('under responses', () => {
  const content = (schema: object) => ({ description: 'OK', content: json(schema) })

  it.each([
    ['a field as the response', Owner(), content(ref('Owner'))],
    ['a named type as the response', Owner, content(ref('Owner'))],
    ['a Zod schema as the response', z.object({ name: z.string() }), content(owner)],
    ['a field as the schema', content(t.array(Owner())), content({ type: 'array', items: ref('Owner') })],
    ['a named type inside a schema', content({ items: Owner }), content({ items: ref('Owner') })],
    ['a Zod schema as the schema', content(z.object({ name: z.string() })), content(owner)],
    ['JSON Schema', content({ type: 'string' }), content({ type: 'string' })],
  ])('%s is JSON Schema', async (_, given, response) => {
    const { responses } = await described({ get: { method: 'GET', path: '/', responses: { 200: given } } })
    expect(responses).toEqual({ 200: response })
  })

  it('a description is added to an output', async () => {
    const { responses } = await described(apiOf({ 200: Owner() }, { responses: { 200: { description: 'Found.' } } }))
    expect(responses).toEqual({ 200: { description: 'Found.', content: json(ref('Owner')) } })
  })
})
