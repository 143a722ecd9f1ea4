import { createRequire } from 'node:module'
import { define, t } from '@reqbind/core'
import axios from 'axios'
import { JSDOM } from 'jsdom'
import qs from 'qs'
import { describe, expect, test } from 'vitest'
import { errorsOf, get, post } from './outcomes.js'

const jQuery = createRequire(import.meta.url)('jquery')(new JSDOM().window)

const fields = {
  q: t.string(),
  since: t.time(),
  owner: t.nullable(t.int()),
  ids: t.array(t.int()),
  tags: t.array(t.string()),
  filter: t.object({ active: t.bool(), price: t.object({ max: t.float() }), sizes: t.array(t.string()) }),
  qty: t.record(t.int()),
  rows: t.array(t.object({ sku: t.string(), n: t.int(), notes: t.array(t.string()) })),
  grid: t.array(t.array(t.int())),
}
const Search = define(fields, { from: 'form', strict: true })
const CommaSearch = define(fields, { from: 'form', strict: true, delim: true })

const values = {
  text: { q: 'café au lait' },
  syntax: { q: 'a&b=c+d 100% [x]#', tags: ['a,b', 'c&d'] },
  null: { owner: null },
  'one item': { ids: [7] },
  'many items': { ids: Array.from({ length: 1500 }, (_, index) => 1500 - index) },
  object: { filter: { active: false, price: { max: 9.5 }, sizes: ['S', 'M'] } },
  'record with numeric keys': { qty: { 7: 3, 1000: 1 } },
  rows: {
    rows: [
      { sku: 'a', n: 1, notes: ['x', 'y'] },
      { sku: 'b', n: 2, notes: ['z'] },
    ],
  },
  'rows with gaps': { rows: [{ sku: 'a' }, { n: 2 }] },
  grid: { grid: [[1, 2], [3]] },
  time: { since: new Date('2024-03-01T09:30:00.250Z') },
}
type Name = keyof typeof values

/** A way to write a value, and the values that it cannot write so that any reader gets them back. */
type Client = [name: string, requestOf: (value: object) => Request, loses: Name[]]

const lostBy: Record<string, Name[]> = {
  indices: [],
  brackets: ['rows with gaps', 'grid'],
  repeat: ['rows', 'rows with gaps', 'grid'],
  comma: ['syntax', 'rows', 'rows with gaps', 'grid'],
}
const onOff = [false, true]
const qsClients = (['indices', 'brackets', 'repeat', 'comma'] as const).flatMap((arrayFormat) =>
  onOff.flatMap((allowDots) =>
    [{ encode: true }, { encodeValuesOnly: true }, { encode: false }].map((encoding): Client => {
      const options = { arrayFormat, allowDots, ...encoding }
      const loses = [...(lostBy[arrayFormat] ?? []), ...(encoding.encode === false ? ['syntax' as const] : [])]
      return [`qs ${JSON.stringify(options)}`, (value) => get(qs.stringify(value, options)), loses]
    }),
  ),
)

const axiosClients = [false, true, null].flatMap((indexes) =>
  onOff.flatMap((dots): Client[] => {
    const options = { indexes, dots }
    const uri = (params: object) => axios.getUri({ url: 'http://localhost/', params, paramsSerializer: options })
    const form = (value: object) => axios.toFormData(value, new FormData(), options) as FormData
    // axios leaves out a null.
    return [
      [`axios.getUri ${JSON.stringify(options)}`, (value) => new Request(uri(value)), ['null']],
      [`axios.toFormData ${JSON.stringify(options)}`, (value) => post(form(value)), ['null']],
    ]
  }),
)

const urlencoded = 'application/x-www-form-urlencoded; charset=UTF-8'
const clients: Client[] = [
  ...qsClients,
  ['qs with strictNullHandling', (value) => get(qs.stringify(value, { strictNullHandling: true })), []],
  ['qs in RFC 1738 form', (value) => post(qs.stringify(value, { format: 'RFC1738' }), urlencoded), []],
  ...axiosClients,
  ['jQuery.param in a query', (value) => get(jQuery.param(value)), ['time']],
  ['jQuery.param in a body', (value) => post(jQuery.param(value), urlencoded), ['time']],
]

test.each(clients)('what %s writes reads back', async (name, requestOf, loses) => {
  const binding = name.includes('comma') ? CommaSearch : Search
  for (const [kind, value] of Object.entries(values)) {
    if (!loses.includes(kind as Name))
      expect(await binding.safeDecode(requestOf(value)), kind).toEqual({ ok: true, value })
  }
})

test("qs's empty list is an empty list", () => {
  expect(Search.parse(qs.stringify({ ids: [], tags: [] }, { allowEmptyArrays: true }))).toEqual({ ids: [], tags: [] })
})

test("qs's Latin-1 is read where the Content-Type names it", async () => {
  const body = qs.stringify(values.text, { charset: 'iso-8859-1' })
  expect(await Search.decode(post(body, 'application/x-www-form-urlencoded; charset=iso-8859-1'))).toEqual(values.text)
})

test("axios's files in lists and rows, and its key{} for JSON text, are read", async () => {
  const Upload = define({
    photos: t.array(t.file(), 'form'),
    rows: t.array(t.object({ scan: t.file() }), 'form'),
    meta: t.object({ n: t.int() }, 'form=meta{};coder=json'),
  })
  const [a, b, c] = ['a.png', 'ü.png', 'c.pdf'].map((name) => new File([name], name))
  const form = axios.toFormData({ photos: [a, b], rows: [{ scan: c }], 'meta{}': { n: 1 } }, new FormData())
  const { photos = [], rows, meta } = await Upload.decode(post(form as FormData))
  const files = await Promise.all([...photos, rows?.[0]?.scan].map(async (file) => [file?.name, await file?.text()]))
  expect([files, meta]).toEqual([[a, b, c].map((file) => [file?.name, file?.name]), { n: 1 }])
})

describe('what a client writes with its meaning lost is refused', () => {
  test.each([
    ['rows with repeated keys', qs.stringify(values.rows, { arrayFormat: 'repeat' }), 'syntax', 'rows[sku]'],
    ['rows joined by commas', qs.stringify(values.rows, { arrayFormat: 'comma' }), 'syntax', 'rows'],
    ['a comma list with no delim', qs.stringify({ ids: [1, 2] }, { arrayFormat: 'comma' }), 'invalid', 'ids'],
    ['Latin-1 in a query', qs.stringify(values.text, { charset: 'iso-8859-1' }), 'invalid', 'q'],
    ["jQuery's traditional object", jQuery.param(values.object, true), 'syntax', 'filter'],
  ])('%s', async (_, query, code, key) => {
    expect(errorsOf(await Search.safeDecode(get(query)))[0]).toMatchObject({ code, key })
  })
})
