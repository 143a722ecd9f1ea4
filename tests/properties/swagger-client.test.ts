import { createRequire } from 'node:module'
import { type Binding, define, t } from '@reqbind/core'
import { toOpenAPI } from '@reqbind/core/openapi'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { info } from '../openapi/documents.js'
import { patience, runs } from './runs.js'

// The package has no types.
const SwaggerClient: { buildRequest(options: object): RequestInit & { url: string } } = createRequire(import.meta.url)(
  'swagger-client',
)

const awkward = fc.constantFrom(...'ab1 +%&=?#/,;|.[]"\\é😀', '%20', '%2C')
const text = fc.oneof(fc.string({ unit: awkward, minLength: 1 }), fc.string({ unit: 'grapheme', minLength: 1 }))
const without = (pattern: RegExp, texts = text) => texts.filter((each) => !pattern.test(each))
const int = fc.maxSafeInteger()
// Neither JSON.stringify nor String keeps the sign of a zero.
const float = fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0)
const bool = fc.boolean()
const time = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-01-01'), noInvalidDate: true })
const bytes = fc.uint8Array({ minLength: 1 })
// An empty list or object has no text, so it is not sent.
const list = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { minLength: 1, maxLength: 4 })
const key = fc.stringMatching(/^[a-z][a-z0-9 é-]{0,5}$/)
const record = <Item>(item: fc.Arbitrary<Item>) => fc.dictionary(key, item, { minKeys: 1, maxKeys: 3 })
const point = fc.record({ x: int, label: text })
const Point = { x: t.int(), label: t.string() }

// A header has no escapes and loses the spaces around it.
const headerText = without(/^ | $/, fc.string({ minLength: 1 }))
// URLs drop a segment of one or two dots.
const segment = without(/^\.\.?$/)

type Row = [field: (tag: never) => unknown, values: fc.Arbitrary<unknown>]

const scalars = (strings: fc.Arbitrary<string>): Record<string, Row> => ({
  text: [t.string, strings],
  int: [t.int, int],
  float: [t.float, float],
  bool: [t.bool, bool],
  time: [t.time, time],
  bytes: [t.bytes, bytes],
  choice: [(tag) => t.enum(['a b', 'c+d'], tag), fc.constantFrom('a b', 'c+d')],
  ints: [(tag) => t.array(t.int(), tag), list(int)],
})
const texts = (strings: fc.Arbitrary<string>, more = ''): Row => [
  (tag) => t.array(t.string(), `${tag}${more}` as never),
  list(strings),
]
const pairsOf = (strings: fc.Arbitrary<string>): Record<string, Row> => ({
  ...scalars(strings),
  texts: texts(strings),
  // An escaped delimiter splits too, unless a bare one stands beside it.
  commas: texts(without(/,/, strings), ';delim'),
  pipes: texts(without(/\|/, strings), ';delim=|'),
  spaces: texts(without(/ /, strings), ";delim=' '"),
  point: [(tag) => t.object(Point, tag), point],
  stock: [(tag) => t.record(t.int(), tag), record(int)],
})
const pairs = pairsOf(text)

// A list in a path or a header splits at commas outside quotes, and its items are trimmed.
const notAnItem = /[,"]|^\s|\s$/
// In a cookie, swagger-client leaves alone what looks like an escape, or like quotes around the value.
const { ints: _, ...cookies } = scalars(without(/%[\da-f]{2}|^".*"$/i))
const sources: Record<string, Record<string, Row>> = {
  path: { ...scalars(segment), texts: texts(without(notAnItem, segment)) },
  query: pairs,
  header: { ...scalars(headerText), texts: texts(without(notAnItem, headerText)) },
  // swagger-client escapes a list of cookies into one value, `c=c%3D1%26c%3D2`, which no server reads.
  cookie: cookies,
  // swagger-client parses a form's value that is JSON text.
  postform: pairsOf(without(/^\s*(?:["[{]|[\d.]+\s*$)/)),
  json: {
    ...pairs,
    commas: texts(text),
    pipes: texts(text),
    spaces: texts(text),
    // OpenAPI defines deepObject for one level only.
    points: [(tag) => t.array(t.object(Point), tag), list(point)],
    nested: [
      (tag) => t.object({ at: t.object(Point), ids: t.array(t.int()) }, tag),
      fc.record({ at: point, ids: list(int) }),
    ],
  },
}

/** A value as a client of the document holds it: times and bytes are strings. */
const asJSON = (value: object) =>
  JSON.parse(
    JSON.stringify(value, (_, held) => (held instanceof Uint8Array ? Buffer.from(held).toString('base64') : held)),
  )

const mapped = <To>(rows: Record<string, Row>, change: (row: Row) => To) =>
  Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, change(row)]))

test.each(Object.keys(sources))('what swagger-client builds for %s fields reads back equal', patience, async (from) => {
  const rows = sources[from]
  const names = Object.keys(rows)
  const path = from === 'path' ? names.map((name) => `/{${name}}`).join('') : '/'
  const input: Binding = define(mapped(rows, ([field]) => field(from as never)) as never)
  const spec = { ...toOpenAPI({ send: { method: 'POST', path, input } }, info), servers: [{ url: 'http://localhost' }] }
  // buildRequest follows no references, and does not look at responses.
  expect(JSON.stringify({ ...spec.paths[path].post, responses: {} })).not.toContain('$ref')

  const all = fc.record(
    mapped(rows, ([, each]) => each),
    { requiredKeys: from === 'path' ? names : [] },
  )
  // Of several cookies, swagger-client sends only the last.
  const values = from === 'cookie' ? fc.oneof(...names.map((name) => fc.record({ [name]: rows[name][1] }))) : all
  const property = fc.asyncProperty(values, async (value) => {
    const place = from === 'json' || from === 'postform' ? 'requestBody' : 'parameters'
    const { url, method, headers, body } = SwaggerClient.buildRequest({
      spec,
      operationId: 'send',
      [place]: asJSON(value),
    })
    // swagger-client leaves a JSON body for its caller to serialize.
    const request = new Request(url, { method, headers, body: typeof body === 'object' ? JSON.stringify(body) : body })
    expect(await input.decode(request, { path }), JSON.stringify({ url, headers, body })).toEqual(value)
  })
  await fc.assert(property, runs(60))
})
