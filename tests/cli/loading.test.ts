import { existsSync, truncateSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { run } from '../../packages/cli/src/command.ts'
import { folderWith, generateFrom, object, ref, string } from './documents.ts'

const head = 'openapi: 3.1.0\n'
const withSchemas = (schemas: object) => ({ openapi: '3.1.0', components: { schemas } })
const times = <Item>(length: number, make: (at: number) => Item) => Array.from({ length }, (_, at) => make(at))

describe('a document', () => {
  it('may be YAML, with aliases, merge keys and unquoted dates', () => {
    const schemas = '    A: &a { type: string, enum: [2024-03-01, no] }\n    B: { <<: *a, nullable: true }'
    const { code } = generateFrom({ 'a.yaml': `openapi: 3.0\ncomponents:\n  schemas:\n${schemas}` })
    expect(code).toContain("t.type('B', t.nullable(t.enum(['2024-03-01', 'no'])))")
  })

  it.each(['utf8', 'utf16le'] as const)('may start with a byte-order mark in %s', (charset) => {
    const bytes = Buffer.from(`\uFEFF${JSON.stringify(withSchemas({ Å: string }))}`, charset)
    expect(generateFrom({ 'a.json': bytes }).code).toContain('export const Å ')
  })

  it('keeps every digit of a bound', () => {
    const text = `${head}components: { schemas: { A: { type: integer, maximum: 9007199254740993 } } }`
    expect(generateFrom({ 'a.yaml': text }).code).toContain("t.int64('max=9007199254740993')")
  })

  it('may refer to other files, which may refer back, and to anchors', () => {
    const { code, inexact } = generateFrom({
      'a.json': {
        ...withSchemas({ Animal: { $ref: 'parts/my%20pet.yaml' }, Id: { ...string, $anchor: 'id' } }),
        paths: { '/a': { $ref: 'parts/paths.yaml#/a' } },
      },
      'parts/my pet.yaml': 'properties: { id: { $ref: "../a.json#id" }, odd: { not: {} } }',
      'parts/paths.yaml':
        'a: { get: { responses: { 200: { content: { application/json: { schema: { $ref: my pet.yaml } } } } } } }',
    })
    expect(code).toContain("t.type('Animal', t.object({ id: Id(), odd: t.nullable(t.unknown()) }))")
    expect(code).toContain('200: Animal()')
    expect(inexact).toEqual(['parts/my pet.yaml#/properties/odd/not: not is not checked (getA)'])
  })
})

describe('a document that is refused gets one line and no file', () => {
  const aliases = times(30, (at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}, *a${at}]`).join('\n')
  const chain = Object.fromEntries(times(500, (at) => [`S${at}`, { allOf: [ref(`S${at + 1}`), string] }]))
  const choices = times(4000, (at) => object({ [`m${at}`]: string }))
  const operation = (get: unknown) => ({ openapi: '3.1.0', paths: { '/': { get } } })

  it.each([
    ['a.yaml', '', 'a.yaml#/openapi: this is missing'],
    ['a.json', { swagger: '2.0' }, 'a.json#/swagger: this is Swagger 2'],
    ['a.json', { openapi: '3.2.0' }, '#/openapi: the version must be 3.0 or 3.1'],
    ['a.yaml', `${head}a: [1\nb: 2`, 'a.yaml:3:1: this is not valid YAML'],
    ['a.yaml', `${head}a: 1\na: 2`, 'a.yaml:3:1: this is not valid YAML: duplicated mapping key'],
    ['a.json', '{\n "a": 1,\n}', 'a.json:3:1: this is not valid JSON'],
    ['a.json', '{\n "a": x\n}', "a.json:2:7: this is not valid JSON: Unexpected token 'x'"],
    ['a.json', new Uint8Array([0x22, 0xff, 0x22]), 'it is not text in UTF-8'],
    [
      'a.json',
      withSchemas({ A: ref('B') }),
      'a.json#/components/schemas/A/$ref: #/components/schemas/B leads to nothing',
    ],
    ['a.json', withSchemas({ A: ref('constructor') }), 'leads to nothing'],
    ['a.json', withSchemas({ 'A\nB': { $ref: 'b.yaml' } }), 'b.yaml does not exist'],
    ['a.json', withSchemas({ A: { $ref: '.' } }), 'is not a file'],
    ['a.json', withSchemas({ A: { $ref: 'https://example.invalid/a.json' } }), 'is not a relative path'],
    ['a.json', withSchemas({ A: { allOf: {} } }), '/A/allOf: this must be a list'],
    ['a.json', withSchemas({ A: { properties: 'a' } }), '/A/properties: this must be an object'],
    ['a.json', operation(5), '/get: an operation must be an object'],
    ['a.json', operation({ parameters: [{ in: 'query' }] }), '/parameters/0: a parameter needs a name'],
    ['a.json', operation({ parameters: [{ name: 'a', in: 'body' }] }), '/parameters/0/in: this must be path'],
    ['a.json', operation({ requestBody: { $ref: '#/paths/~1/get/requestBody' } }), 'its references lead in a circle'],
    ['a.json', operation({ security: [{ key: [] }] }), '/security/0/key: components.securitySchemes has no'],
    ['a.json', `${'['.repeat(100_000)}${']'.repeat(100_000)}`, 'nested more than 200 levels'],
    ['a.yaml', '['.repeat(100_000), 'maxDepth (200)'],
    ['a.yaml', `${head}a: &a [*a]`, 'nested more than 200 levels'],
    ['a.yaml', `${head}a0: &a0 x\n${aliases}`, 'its aliases make it more than 10 times as large'],
    ['a.json', withSchemas({ ...chain, S500: string }), 'combined more than 200 levels deep'],
    ['a.json', withSchemas({ A: { anyOf: choices } }), 'combine into too many types'],
    ['a.json', withSchemas({ A: { ...string, pattern: '^(a+)+$', enum: [`${'a'.repeat(60)}b`] } }), 'takes too long'],
  ])('%#: %s', (name, content, message) => {
    const at = folderWith({ [name]: content })
    const outcome = run(['generate', at(name), '--out', at('api.ts')])
    expect(outcome).toEqual({ status: 1, lines: [], error: expect.stringContaining(message) })
    expect(outcome.error).not.toContain('\n')
    expect(existsSync(at('api.ts'))).toBe(false)
  })

  it('past 64 MB', () => {
    const at = folderWith({ 'a.json': '' })
    truncateSync(at('a.json'), 64 * 2 ** 20 + 1)
    expect(run(['generate', at('a.json'), '--out', at('api.ts')]).error).toContain('past 64 MB')
  })
})
