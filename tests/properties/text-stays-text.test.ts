import { BindError, type CustomDirective, createBinder, t } from '@reqbind/core'
import { xml } from '@reqbind/core/xml'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readWithBusboy } from './busboy.js'
import { readWithJsdom } from './dom.js'
import { awkwardText, textOf } from './generate/texts.js'
import { patience, runs } from './runs.js'

const put: CustomDirective = {
  source: true,
  encode: ({ request, args: [part, name], text }) => request[part as 'query'].append(name as string, text()),
}
const { define } = createBinder({ directives: { put }, bodyFormats: { xml } })

const breakouts = [
  ...[
    '../',
    '/..',
    '%2e%2e',
    '//localhost',
    '\\',
    '?admin=1',
    '&admin=1',
    '#',
    ']&admin[',
    '][admin',
    '; admin=1',
    '"',
  ],
  ...['\r\nadmin: 1', '</a><admin/><a>', '<![CDATA[', '"; name="admin', '; filename=x', '\r\n\r\n', '\r\n--', 'a'],
]
const anyText = fc.oneof(awkwardText, textOf(breakouts, 2))

/** Hands each request that is not refused to `judge`. Enough must be sent for the property to mean something. */
async function forEachRequest(
  encode: (a: string, b: string) => Request,
  judge: (request: Request, a: string, b: string) => unknown,
): Promise<void> {
  let sent = 0
  const property = fc.asyncProperty(anyText, anyText, async (a, b) => {
    let request: Request
    try {
      request = encode(a, b)
    } catch (error) {
      if (error instanceof BindError && error.issues.every(({ code }) => code === 'unencodable')) return
      throw error
    }
    sent++
    await judge(request, a, b)
  })
  await fc.assert(property, runs(250))
  expect(sent).toBeGreaterThan(runs(250).numRuns / 5)
}

test('no value adds a path segment, a query or a fragment', patience, () => {
  const Input = define({ a: t.string('path'), b: t.string('path') })
  return forEachRequest(
    (a, b) => Input.encode('GET', 'http://localhost/{a}/files/:b', { a, b }),
    ({ url }, a, b) => {
      const { origin, pathname, search, hash } = new URL(url)
      expect([origin, search, hash]).toEqual(['http://localhost', '', ''])
      expect(pathname.split('/').map(decodeURIComponent)).toEqual(['', a, 'files', b])
    },
  )
})

test.each([
  ['query', 'GET', async ({ url }: Request) => new URL(url).searchParams],
  ['form', 'POST', (request: Request) => request.formData()],
] as const)('no value adds a key to a %s', patience, (from, method, pairsOf) => {
  const fields = {
    one: t.string(),
    list: t.array(t.string()),
    by: t.record(t.string()),
    own: t.string(`put=${from},own`),
  }
  const Input = define(fields, { from })
  return forEachRequest(
    (a, b) => Input.encode(method, 'http://localhost/', { one: a, list: [a, b], by: { [b]: a }, own: b }),
    async (request, a, b) => {
      const [keys, values] = [
        ['one', 'list', 'list', `by[${b}]`, 'own'],
        [a, a, b, a, b],
      ]
      expect([...(await pairsOf(request))]).toEqual(keys.map((key, index) => [key, values[index]]))
      expect(b).not.toMatch(/[[\]]/)
    },
  )
})

test('no value adds a header', patience, () => {
  const Input = define({ a: t.string('header=x-a'), b: t.string('put=headers,x-b') })
  return forEachRequest(
    (a, b) => Input.encode('GET', 'http://localhost/', { a, b }),
    ({ headers }, a, b) => expect(Object.fromEntries(headers)).toEqual({ 'x-a': a, 'x-b': b }),
  )
})

test('no value adds a cookie', patience, () => {
  const Input = define({ a: t.string('cookie'), b: t.string('put=cookies,b') })
  // The characters that RFC 6265 allows in a cookie's value.
  const octets = '([\\x21\\x23-\\x2b\\x2d-\\x3a\\x3c-\\x5b\\x5d-\\x7e]*)'
  return forEachRequest(
    (a, b) => Input.encode('GET', 'http://localhost/', { a, b }),
    ({ headers }, a, b) => {
      const values = new RegExp(`^a=${octets}; b=${octets}$`).exec(headers.get('cookie') ?? '')?.slice(1)
      expect([[...headers.keys()], values?.map(decodeURIComponent)]).toEqual([['cookie'], [a, b]])
    },
  )
})

test.each([
  ['text', (a: string, b: string) => ({ a, b })],
  ['name', (a: string) => ({ [`k${a.slice(0, 1)}`]: 'text' })],
])('no %s adds an XML element or attribute', patience, (_, recordOf) => {
  const Input = define({ root: t.record(t.string(), 'body=xml') })
  return forEachRequest(
    (a, b) => Input.encode('POST', 'http://localhost/', { root: recordOf(a, b) }),
    async (request, a, b) => {
      const elements = [...(readWithJsdom(await request.text())?.querySelectorAll('*') ?? [])]
      expect(elements.map(({ tagName, textContent }) => [tagName, textContent])).toEqual(Object.entries(recordOf(a, b)))
      expect(elements.filter((element) => element.hasAttributes())).toEqual([])
    },
  )
})

test('no text, key, file name or content adds a multipart part', patience, () => {
  const Input = define({ text: t.string('form'), by: t.record(t.string(), 'form'), file: t.file('form') })
  return forEachRequest(
    (a, b) =>
      Input.encode('POST', 'http://localhost/', { text: a, by: { [b]: a }, file: new File([a], b, { type: b }) }),
    async (request, a, b) => {
      // busboy refuses a whole body for a control code in a name, which browsers send as it is too.
      fc.pre(!/[^\t\r\n -~\x80-\uffff]/.test(b))
      const type = request.headers.get('content-type') as string
      const parts = await readWithBusboy(type, new Uint8Array(await request.arrayBuffer()))
      expect(parts).toEqual([
        ['text', a],
        [expect.stringMatching(/^by\[[^[\]]+\]$/), a],
        ['file', expect.objectContaining({ hex: Buffer.from(a).toString('hex') })],
      ])
    },
  )
})
