import { describe, expect, it } from 'vitest'
import { integer, object, ref, string, typeOf } from './documents.ts'

describe('a schema that is said exactly', () => {
  it.each([
    [{}, 't.unknown()'],
    [true, 't.unknown()'],
    [{ type: 'null' }, 't.enum([null])'],
    [object({ a: { type: 'null' } }, 'a'), 't.object({ a: t.literal(null) })'],
    [{ type: 'object', propertyNames: { maxLength: 3 } }, "t.record(t.string('max=3'), t.unknown())"],
    [{ type: 'object', propertyNames: string }, 't.record(t.unknown())'],
    [{ ...string, format: 'date-time', maxLength: 30 }, "t.string('max=30;format=date-time')"],
    [{ type: 'boolean' }, 't.bool()'],
    [{ ...string, minLength: 1, maxLength: 5, format: 'email' }, "t.string('min=1;max=5;format=email')"],
    [{ ...string, format: 'phone' }, 't.string()'],
    [{ ...string, format: 'date-time' }, 't.time()'],
    [{ ...string, format: 'date' }, "t.time('coder=date')"],
    [{ ...string, format: 'date', pattern: '^2' }, "t.string('format=date;pattern=^2')"],
    [{ ...string, format: 'byte' }, 't.bytes()'],
    [{ ...string, pattern: '^a{1,3}$' }, `t.string("pattern='^a{1,3}$'")`],
    [{ ...string, pattern: '^[\\w-.\\_]+\\-{x}$' }, "t.string('pattern=^[\\\\w\\\\-._]+-\\\\{x\\\\}$')"],
    [{ ...integer, format: 'int64' }, 't.int64()'],
    [{ ...integer, format: 'uint8', minimum: 0, maximum: 9 }, "t.uint8('max=9')"],
    [{ ...integer, minimum: 0.5, exclusiveMaximum: 10, multipleOf: 3 }, "t.int('min=1;max=9;step=3')"],
    [{ ...integer, minimum: 0, maximum: 2 ** 54 }, "t.int64('min=0;max=18014398509481984')"],
    [{ type: 'number', format: 'float', exclusiveMinimum: 0, multipleOf: 0.1 }, "t.float('gt=0;step=0.1')"],
    [{ type: 'number', maximum: 1, exclusiveMaximum: true }, "t.float('lt=1')"],
    [{ ...string, enum: ['a', 'b', 1] }, "t.enum(['a', 'b'])"],
    [{ enum: ['a', 1, true, null] }, "t.nullable(t.enum(['a', 1, true]))"],
    [{ type: ['string', 'null'], maxLength: 2 }, "t.nullable(t.string('max=2'))"],
    [{ ...string, nullable: true, format: 'date' }, "t.nullable(t.time(), 'coder=date')"],
    [{ type: ['string', 'integer'], minimum: 1 }, "t.union([t.string(), t.int('min=1')])"],
    [{ type: 'array', items: string, minItems: 1, uniqueItems: true }, "t.array(t.string(), 'min=1;unique')"],
    [{ type: 'array', items: false }, "t.array(t.unknown(), 'max=0')"],
    [{ type: 'array', prefixItems: [integer, integer], items: false }, "t.array(t.int(), 'max=2')"],
    [{ type: 'object' }, 't.record(t.unknown())'],
    [{ type: 'object', additionalProperties: integer, maxProperties: 3 }, "t.record(t.int(), 'max=3')"],
    [object({ a: string }, 'a', 'b'), "t.object({ a: t.string('required'), b: t.nullable(t.unknown(), 'required') })"],
    [object({ a: { const: 1 }, b: { const: 2 } }, 'a'), 't.object({ a: t.literal(1), b: t.enum([2]) })'],
    [{ properties: { a: string, b: false }, additionalProperties: false }, "t.object({ a: t.string() }, 'strict')"],
    [
      { ...object({ rest: string }), additionalProperties: integer },
      "t.object({ rest: t.string(), rest2: t.record(t.int(), 'inline') })",
    ],
    [object({ a: { ...integer, default: 1, deprecated: true } }), "t.object({ a: t.int('deprecated') })"],
  ])('%j is %s', (schema, type) => {
    expect(typeOf(schema)).toMatchObject({ type, inexact: [] })
  })

  it('heeds what stands beside a reference only in OpenAPI 3.1, but for nullable', () => {
    const schema = { ...ref('S'), maxLength: 3, nullable: true }
    expect(typeOf(schema, { S: string }).type).toBe("t.nullable(t.string('max=3'))")
    expect(typeOf(schema, { S: string }, '3.0.3').type).toBe('t.nullable(S())')
  })
})

describe('a schema that is said more loosely', () => {
  it.each([
    [{ ...string, not: { const: 'a' } }, 't.string()', '/not'],
    [{ ...string, pattern: '(?i)a' }, 't.string()', '/pattern'],
    [{ ...string, pattern: '\\Aa\\z' }, 't.string()', '/pattern'],
    [{ ...string, format: 'iri' }, 't.string()', ''],
    [{ ...string, minLength: 3, maxLength: 1 }, 't.string()', ''],
    [{ ...integer, minimum: 3, maximum: 1 }, 't.int()', ''],
    [{ ...integer, multipleOf: 1.5 }, 't.int()', ''],
    [{ ...string, enum: [] }, 't.string()', '/enum'],
    [{ enum: [{ a: 1 }] }, 't.unknown()', '/enum'],
    [{ type: 'text' }, 't.unknown()', '/type'],
    [false, 't.unknown()', ''],
    [{ prefixItems: [string], items: integer }, 't.array(t.union([t.string(), t.int()]))', '/prefixItems'],
    [
      { patternProperties: { '^a': string }, additionalProperties: false },
      't.record(t.string())',
      '/patternProperties',
    ],
    [{ type: 'object', propertyNames: { enum: ['a'] } }, 't.record(t.unknown())', '/propertyNames'],
    [{ ...object({ a: string }), minProperties: 1 }, 't.object({ a: t.string() })', ''],
    [{ allOf: [{ ...string, pattern: 'a' }, { pattern: 'b' }] }, "t.string('pattern=a')", '/allOf/1'],
    [{ oneOf: [integer, { type: 'number' }] }, 't.union([t.int(), t.float()])', '/oneOf'],
    [
      { ...object({ a: string }), discriminator: { propertyName: 'a' } },
      "t.object({ a: t.string(), rest: t.record(t.unknown(), 'inline') })",
      '/discriminator',
    ],
  ])('%j is %s, and is listed', (schema, type, pointer) => {
    const inexact = [expect.stringMatching(`^#/components/schemas/X${pointer}: `)]
    expect(typeOf(schema)).toMatchObject({ type, inexact })
  })
})
