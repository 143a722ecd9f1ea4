import { describe, expect, it } from 'vitest'
import { generate, json, ref, routeOf, string } from './documents.ts'

const securitySchemes = {
  token: { type: 'http', scheme: 'bearer', 'x-note': 1 },
  'API-key': { type: 'apiKey', in: 'header', name: 'X-Key' },
}

describe('operations', () => {
  it('are named by operationId, or else by method and path, and never alike', () => {
    const paths = {
      '/pets': { get: {}, put: { operationId: 'getPets' }, post: { operationId: 'getPets' } },
      '/pets/{pet_id}': { delete: {}, get: { operationId: 'pets/get-one' } },
    }
    const names = [...generate({ paths }).text.matchAll(/^ {2}(\S+): \{$/gm)].map(([, name]) => name)
    expect(names).toEqual(['getPets2', 'getPets', 'getPets3', 'deletePetsByPetId', "'pets/get-one'"])
  })

  it('keep what describes them', () => {
    const { text, code } = routeOf({ summary: 'Short', description: 'Long', tags: ['a'], deprecated: true })
    expect(code).toContain("summary: 'Short', description: 'Long', tags: ['a'], deprecated: true")
    expect(text).toContain('  /**\n   * Long\n   * @deprecated\n   */\n  op: {')
  })

  it('are chosen by --only, with just the schemas and schemes that they need', () => {
    const get = (name: string, more: object) => ({
      get: { operationId: name, responses: { 200: json(ref(name)) }, ...more },
    })
    const paths = { '/a': get('A', { tags: ['x'] }), '/b': get('B', { security: [{ token: [] }] }), '/c': get('C', {}) }
    const components = { schemas: { A: string, B: string, C: string, D: string }, securitySchemes }
    const { text, count } = generate({ paths, components }, '--only', 'x,B')
    expect(text.match(/(?<=export const )\w+/g)).toEqual(['A', 'B', 'tokenScheme', 'api'])
    expect(count).toBe('2 of 2 operations are exact')
  })
})

describe('security', () => {
  const of = (security: unknown) =>
    routeOf({ security }, '/a', { security: [{ token: [] }], components: { securitySchemes } }).code

  it.each([
    [undefined, '[tokenScheme()]'],
    [[{ token: ['a', 'b'] }, { 'API-key': [] }], "[tokenScheme('a', 'b'), apiKeyScheme()]"],
    [[{ token: [], 'API-key': [] }, {}], '[[tokenScheme(), apiKeyScheme()], []]'],
    [[], undefined],
    [[{}], undefined],
  ])('%j is %s', (security, expected) => {
    expect(/security: (.*) \} \} as const/.exec(of(security))?.[1]).toBe(expected)
  })

  it('declares each scheme', () => {
    expect(of([])).toContain("export const tokenScheme = defineScheme('token', { type: 'http', scheme: 'bearer' })")
  })
})
