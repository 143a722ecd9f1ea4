import { type BodyFormat, createBinder, t } from '@reqbind/core'
import { expect, test } from 'vitest'
import YAML from 'yaml'
import { errorsOf, post } from './outcomes.js'

const yamlWith = (options: YAML.ParseOptions): BodyFormat => ({
  mediaTypes: ['application/yaml', 'text/yaml'],
  parse: (bytes) =>
    YAML.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes), { logLevel: 'error', ...options }),
  serialize: (data) => YAML.stringify(data),
})

const port = t.object({ number: t.uint16('required;name=port'), protocol: t.enum(['tcp', 'udp'], 'default=tcp') })
const members = {
  id: t.int64(),
  name: t.string(),
  weight: t.float(),
  since: t.time(),
  owner: t.nullable(t.string()),
  ports: t.array(port),
  labels: t.record(t.string()),
  extra: t.unknown(),
}
const bindingWith = (options: YAML.ParseOptions) =>
  createBinder({ bodyFormats: { yaml: yamlWith(options) } }).define({ service: t.object(members, 'body=yaml,json') })
const Deploy = bindingWith({})
const yaml = (text: string) => post(text, 'application/yaml')
const web = { number: 80, protocol: 'tcp' } as const

test.each([
  ['scalars', 'id: 7\nname: web\nweight: 0.5\nowner: ~', { id: 7n, name: 'web', weight: 0.5, owner: null }],
  ['names on the wire and defaults', 'ports:\n  - port: 80', { ports: [web] }],
  ['an object used twice', 'ports: [&web { port: 80 }, *web]\nextra: *web', { ports: [web, web], extra: { port: 80 } }],
  ['a time as text', 'since: 2024-03-01', { since: new Date('2024-03-01') }],
  ["YAML 1.1's own time", '%YAML 1.1\n---\nsince: 2024-03-01', { since: new Date('2024-03-01') }],
  ['a mark and CRLF', '\ufeffname: web\r\nlabels:\r\n  tier: front\r\n', { name: 'web', labels: { tier: 'front' } }],
  ['a quoted 64-bit integer', 'id: "9007199254740993"', { id: 9007199254740993n }],
  ['an unknown member', 'colour: red', {}],
  ['only a comment', '# nothing', undefined],
])('a YAML body with %s is read like JSON', async (_, text, service) => {
  expect(await Deploy.decode(yaml(text))).toEqual({ service })
})

test.each([
  ['a number for a string', 'name: 1.10', { code: 'invalid', key: '/name' }],
  ['a missing member', 'ports: [{}]', { code: 'required', field: 'service.ports[0].number', key: '/ports/0/port' }],
  ['an integer that the parser has rounded', 'id: 9007199254740993', { code: 'invalid', key: '/id' }],
  ['an infinite number', 'weight: .inf', { code: 'invalid', key: '/weight' }],
  ['__proto__ as a key', 'labels: { __proto__: x }', { code: 'invalid', key: '/labels/__proto__' }],
  ['a value that holds itself', 'extra: &loop [*loop]', { code: 'too_large' }],
  ['a set for a record', 'labels: !!set { a, b }', { code: 'invalid', key: '/labels' }],
  ['a time for an object', 'ports: [!!timestamp 2024-03-01]', { code: 'invalid', key: '/ports/0' }],
  ['bad syntax', 'name: [hunter2', { code: 'malformed_body', message: 'The body is not valid yaml' }],
])('a YAML body with %s is refused', async (_, text, issue) => {
  expect(errorsOf(await Deploy.safeDecode(yaml(text)))).toMatchObject([issue])
})

test('a parser that gives every integer as a bigint serves each type of number', async () => {
  const request = yaml('id: 9007199254740993\nweight: 2\nports: [{ port: 80 }]')
  expect(await bindingWith({ intAsBigInt: true }).decode(request)).toEqual({
    service: { id: 9007199254740993n, weight: 2, ports: [web] },
  })
})

test('each listed media type is read, and another is refused with the list', async () => {
  expect(await Deploy.decode(post('name: web', 'text/yaml; charset=utf-8'))).toEqual({ service: { name: 'web' } })
  expect(await Deploy.decode(post('{"name":"web"}', 'application/json'))).toEqual({ service: { name: 'web' } })
  expect(errorsOf(await Deploy.safeDecode(post('name: web', 'text/plain')))).toMatchObject([
    { code: 'unsupported_media', message: expect.stringContaining('application/yaml, text/yaml or application/json') },
  ])
})

test('encode writes YAML that reads back', async () => {
  const service = { id: 7n, name: 'no: # yes\n', since: new Date(0), owner: null, ports: [web], labels: { a: '1' } }
  const request = Deploy.encode('PUT', 'http://localhost/', { service })
  expect(request.headers.get('content-type')).toBe('application/yaml')
  expect(await request.clone().text()).toContain('- port: 80\n')
  expect(await Deploy.decode(request)).toEqual({ service })
})
