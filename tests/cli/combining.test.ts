import { describe, expect, it } from 'vitest'
import { generate, integer, json, object, ref, routeOf, string, typeOf } from './documents.ts'

const others = {
  Base: object({ id: integer, name: string }, 'id'),
  Cat: object({ kind: string, lives: integer }, 'kind'),
  Dog: object({ kind: string }, 'kind'),
  Maybe: { type: ['string', 'null'] },
}

describe('allOf, oneOf and anyOf', () => {
  it.each([
    [{ allOf: [ref('Base'), { description: 'Only a remark' }] }, 'Base()'],
    [{ type: 'object', allOf: [ref('Base')] }, 'Base()'],
    [{ allOf: [ref('Base')], nullable: true }, 't.nullable(Base())'],
    [{ allOf: [ref('Base'), { nullable: true }] }, 't.nullable(Base())'],
    [{ anyOf: [ref('Base'), { nullable: true }] }, 't.nullable(Base())'],
    [
      { allOf: [ref('Base'), { properties: { name: { maxLength: 3 }, age: integer }, required: ['name'] }] },
      "t.object({ id: t.int('required'), name: t.string('required;max=3'), age: t.int() })",
    ],
    [
      { allOf: [{ ...object({ a: string }), additionalProperties: false }, object({ b: string })] },
      "t.object({ a: t.string() }, 'strict')",
    ],
    [
      { allOf: [object({ a: string }), object({ b: string })], unevaluatedProperties: false },
      "t.object({ a: t.string(), b: t.string() }, 'strict')",
    ],
    [{ allOf: [{ enum: ['a', 'bb', 'c'] }, { ...string, pattern: '^[ab]', maxLength: 1 }] }, "t.enum(['a'])"],
    [{ ...integer, oneOf: [{ const: 1, title: 'One' }, { const: 2 }] }, 't.enum([1, 2])'],
    [{ oneOf: [string, integer, { type: 'null' }] }, 't.nullable(t.union([t.string(), t.int()]))'],
    [{ anyOf: [string, {}] }, 't.unknown()'],
    [{ type: 'object', anyOf: [ref('Cat'), ref('Dog')] }, 't.union([Cat(), Dog()])'],
    [{ anyOf: [ref('Maybe'), { type: 'null' }] }, 'Maybe()'],
    [{ anyOf: [ref('Maybe'), integer] }, 't.nullable(t.union([MaybeNonNull(), t.int()]))'],
    [
      { ...object({ a: string, b: string }), anyOf: [{ required: ['a'] }, { required: ['b'] }] },
      "t.union([t.object({ a: t.string('required'), b: t.string() }), t.object({ a: t.string(), b: t.string('required') })])",
    ],
    [
      { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind', mapping: { cat: ref('Cat').$ref } } },
      "t.union([t.object({ kind: t.literal('cat'), lives: t.int() }), t.object({ kind: t.literal('Dog') })])",
    ],
  ])('%j is %s', (schema, type) => {
    expect(typeOf(schema, others)).toMatchObject({ type, inexact: [] })
  })

  const closed = (name: string) => ({ ...object({ [name]: string }, name), additionalProperties: false })
  it.each([
    [object({ k: { const: 1 } }, 'k'), object({ k: { const: 2 } }), false],
    [object({ k: { const: 1 } }), object({ k: { const: 2 } }), true],
    [closed('a'), closed('b'), false],
    [object({ a: string }, 'a'), object({ b: string }, 'b'), true],
    [{ ...integer, maximum: 0 }, { ...integer, minimum: 1 }, false],
    [{ type: 'array', items: string }, { type: 'array', items: integer }, true],
    [{ type: 'array', items: string, minItems: 1 }, { type: 'array', items: integer }, false],
    [{ const: 'a' }, string, true],
    [{ const: 'a' }, { enum: ['a', 'b'] }, true],
  ])('one value can fit both %j and %j: %s', (a, b, overlaps) => {
    expect(typeOf({ oneOf: [a, b] }).inexact).toHaveLength(overlaps ? 1 : 0)
  })

  it('lists a oneOf that may overlap, and leaves its operation exact', () => {
    const route = { post: { operationId: 'op', requestBody: json({ oneOf: [integer, { type: 'number' }] }) } }
    expect(generate({ paths: { '/': route } }, '--strict')).toMatchObject({
      inexact: [expect.stringContaining('/oneOf: read as anyOf'), expect.stringContaining('may matter to 1 of')],
      count: '1 of 1 operations are exact',
    })
  })

  it("keeps an option's own values for a discriminator, and does not require it", () => {
    const options = { A: object({ k: { enum: ['a', null] } }), B: object({ k: string }) }
    const schema = { oneOf: [ref('A'), ref('B')], discriminator: { propertyName: 'k' } }
    expect(typeOf(schema, options)).toMatchObject({ type: 't.union([A(), B()])', inexact: [expect.any(String)] })
  })

  it('reads a parent that lists the children that extend it', () => {
    const parent = { ...object({ k: string }, 'k'), oneOf: [ref('A'), ref('B')], discriminator: { propertyName: 'k' } }
    const child = (name: string) => ({ allOf: [ref('X'), object({ [name]: integer })] })
    expect(typeOf(parent, { A: child('a'), B: child('b') })).toMatchObject({
      type: "t.union([t.object({ k: t.literal('A'), a: t.int() }), t.object({ k: t.literal('B'), b: t.int() })])",
      inexact: [],
    })
  })
})

describe('named schemas', () => {
  it('come after those that they use', () => {
    expect(typeOf(object({ a: ref('Later') }), { Later: string }).code).toMatch(/const Later .* const X /)
  })

  it('have their type written out where they are in a cycle, and only there', () => {
    const { code } = typeOf(object({ y: ref('Y'), id: ref('Id') }, 'id'), {
      Y: { type: ['array', 'null'], items: { anyOf: [ref('X'), { ...string, format: 'date-time' }] } },
      Id: { ...integer, format: 'int64' },
      User: object({ x: ref('X') }),
    })
    expect(code).toContain("export const X: NamedType<X> = t.type('X', () => t.object({ y: Y(), id: Id('required') }))")
    expect(code).toContain('export type X = { y?: Y id: Id }')
    expect(code).toContain('export type Y = (X | globalThis.Date)[] | null')
    expect(code).toContain('export type User = Infer<typeof User>')
  })

  it('get a name for the intersection of two cycles', () => {
    const schemas = { A: object({ next: ref('A'), a: string }), B: object({ next: ref('B'), b: string }) }
    const { code, inexact } = typeOf({ allOf: [ref('A'), ref('B')] }, schemas)
    expect(code).toMatch(/const XPart: NamedType<XPart> = .*next: XPart\(\)/)
    expect(inexact).toEqual([])
  })

  it.each([[ref('X')], [{ allOf: [ref('X')] }], [{ anyOf: [ref('X'), string] }]])('take any value for %j', (schema) => {
    const { type, inexact } = typeOf(schema)
    expect(type).toBe('t.unknown()')
    expect(inexact.join()).toContain('made of itself')
  })

  it('can form a chain of thousands', () => {
    const chain = Array.from({ length: 12_000 }, (_, at) => [`S${at}`, object({ next: ref(`S${(at + 1) % 12_000}`) })])
    const { text } = generate({ components: { schemas: Object.fromEntries(chain) } })
    expect(text.match(/: NamedType</g)).toHaveLength(12_000)
  })

  it('have a second definition only where a request differs from a reply', () => {
    const schemas = {
      Tag: string,
      User: object({ id: { ...integer, readOnly: true }, pin: { ...string, writeOnly: true }, tag: ref('Tag') }, 'id'),
      Team: { type: 'array', items: ref('User') },
    }
    const operation = { requestBody: json(ref('Team')), responses: { 200: json(ref('Team')) } }
    const { code, input, output } = routeOf(operation, '/a', { components: { schemas } })
    expect([input, output]).toEqual(["body: TeamInput('body;notnull')", '200: Team()'])
    expect(code).toContain("t.type('User', t.object({ id: t.int('required'), tag: Tag() }))")
    expect(code).toContain("t.type('UserInput', t.object({ pin: t.string(), tag: Tag() }))")
    expect(code).not.toContain('TagInput')
  })

  it('make each operation that leads to them inexact', () => {
    const get = (name: string) => ({ get: { responses: { 200: json(ref(name)) } } })
    const schemas = { Odd: { not: string }, Holder: object({ odd: ref('Odd') }), Plain: string }
    expect(generate({ paths: { '/a': get('Holder'), '/b': get('Plain') }, components: { schemas } })).toMatchObject({
      inexact: ['#/components/schemas/Odd/not: not is not checked (getA)'],
      count: '1 of 2 operations are exact',
    })
  })
})
