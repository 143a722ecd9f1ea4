import { define, t } from '@reqbind/core'
import { expect, test } from 'vitest'
import { decodes, issues, multipart, post, streamed } from './outcomes.js'

const upload = define({ f: t.file('form') })

test.each([
  ['filename="../../é%22.txt"', 'é".txt'],
  ['filename="a\\"b;c.txt"', 'a"b;c.txt'],
  ['filename=plain.txt', 'plain.txt'],
  ['filename="100%25.txt"', '100%25.txt'],
  [`filename="x"; filename*=UTF-8'en'dir%2F%E2%82%AC.txt`, '€.txt'],
  ["filename*=iso-8859-1''%EB", 'ë'],
  ['filename="=?utf-8?B?0J/QsNGB0L/QvtGA0YIucGRm?="', 'Паспорт.pdf'],
  ['filename="=?utf-8?B?Li4vw6k=?="', 'é'],
  ['filename="=?utf-8?B?gA==?="', '=?utf-8?B?gA==?='],
  ['filename=".."', ''],
])('%s names the file %j', async (parameter, name) => {
  const { f } = await upload.decode(multipart([`name="f"; ${parameter}\r\nCONTENT-TYPE: Text/CSV`, 'a\r\n--Bx']))
  expect([f.name, f.type, await f.text()]).toEqual([name, 'text/csv', 'a\r\n--Bx'])
})

const fields = { f: t.nullable(t.file(), 'maxsize=1KB;accept=image/*,.PDF'), l: t.array(t.file()), s: t.string() }
decodes('parts', define(fields, { from: 'form' }), [
  [multipart(['name="f"; filename=""', ''], ['name="l"; filename=""', ''], ['name="x"', Buffer.of(255)]), {}],
  [
    multipart(['name="f"', ''], ['name="s"\r\nContent-Type: text/plain; charset=latin1', Buffer.of(0xeb)]),
    { f: null, s: 'ë' },
  ],
  [
    multipart(['name="f"; filename="a.pdf"', 'x'.repeat(1025)]),
    issues({ directive: 'maxsize', message: 'f must be a file of at most 1KB' }),
  ],
  [multipart(['name="f"; filename="pdf"', 'x']), issues({ directive: 'accept' })],
  [
    multipart(['name="f"', Buffer.of(255)], ['name="s"; filename="a"', 'x']),
    issues({ message: /multipart/ }, { message: 's must be a string, not a file' }),
  ],
  [multipart(['name="f"; filename="a.pdf"', 'x'], ['name="f"; filename="b.pdf"', 'x']), issues('duplicate')],
  [multipart(['name="s"', Buffer.of(255)]), issues({ code: 'malformed_body', message: /s is not valid UTF-8/ })],
  [multipart(['filename="a"', '']), issues({ code: 'malformed_body', message: /Content-Disposition/ })],
  [multipart(['name="s"\r\nContent-Transfer-Encoding: base64', 'eA==']), issues('unsupported_media')],
  [multipart([`name="${'x'.repeat(17_000)}"`, '']), issues({ code: 'malformed_body', message: /headers/ })],
  [post('multipart/form-data', '--B--'), issues({ message: /boundary/ })],
  [post('multipart/form-data; boundary=A', '--B--'), issues({ message: /boundary/ })],
  [
    post('multipart/form-data; boundary=B', '--B\nContent-Disposition: form-data; name="s"\n\nx\n--B--'),
    issues({ message: /CRLF/ }),
  ],
])

decodes('an object of empty file inputs', define({ o: t.object({ f: t.file('required') }, 'form') }), [
  [multipart(['name="o[f]"; filename=""', '']), {}],
  [multipart(['name="o[f]"; filename="a.php\0.png"', 'x']), issues({ code: 'malformed_body', message: /NUL/ })],
])

test('an empty file input still marks its row', async () => {
  const binding = define({ rows: t.array(t.object({ f: t.file(), n: t.int() }), 'form') })
  const { rows } = await binding.decode(
    multipart(
      ['name="rows[][f]"; filename=""', ''],
      ['name="rows[][n]"', '1'],
      ['name="rows[][f]"; filename="a"', 'x'],
      ['name="rows[][n]"', '2'],
    ),
  )
  expect(rows.map(({ f, n }) => [f?.name, n])).toEqual([
    [undefined, 1],
    ['a', 2],
  ])
})

function memoryStore() {
  const writers = []
  const create = async () => {
    const chunks = []
    const writer = {
      discarded: false,
      write: async (chunk) => void chunks.push(chunk),
      close: async () => new Blob(chunks),
    }
    writer.discard = async () => {
      writer.discarded = true
    }
    return writers[writers.push(writer) - 1]
  }
  return { writers, create }
}

const many = define({ l: t.array(t.file(), 'form') }, { limits: { memory: 10 } })
const three = multipart(...['123456', 'abcdef', 'xyz'].map((text) => ['name="l"; filename="a"', text]), [
  'name="other"; filename="a"',
  'x'.repeat(50),
])

test.each([three, streamed(three, 3)])('only declared files past limits.memory go to the store', async (request) => {
  const files = memoryStore()
  const { l } = await many.decode(request, { files })
  expect([await Promise.all(l.map((file) => file.text())), files.writers.length]).toEqual([
    ['123456', 'abcdef', 'xyz'],
    1,
  ])
})

test('a refused body leaves nothing in the store', async () => {
  const files = memoryStore()
  const result = await many.safeDecode(streamed({ ...three, body: three.body.subarray(0, -9) }), { files })
  expect([result.error.status, files.writers.map(({ discarded }) => discarded)]).toEqual([400, [true]])
})

test("a store's failure is the server's", async () => {
  const full = new Error('no space left')
  await expect(many.safeDecode(three, { files: { create: () => Promise.reject(full) } })).rejects.toBe(full)
})

test('a file whose own name is an encoded word keeps it', async () => {
  const f = new File(['x'], '=?utf-8?B?w6k=?=')
  expect((await upload.decode(upload.encode('POST', 'http://x/', { f }))).f.name).toBe(f.name)
})

const labelled = (request) => ({ ...request, header: (name) => request.header(name)?.concat('; charset=ISO-8859-1') })
decodes(
  'parts as other clients write them',
  define({ größe: t.int(), meta: t.unknown('coder=json'), f: t.file('accept=image/*') }, { from: 'form' }),
  [
    [multipart(['name="=?utf-8?B?Z3LDtsOfZQ==?="', '1']), { größe: 1 }],
    [multipart(['name="meta"', '\uFEFF[1]']), { meta: [1] }],
    [labelled(multipart(['name="meta"\r\nContent-Type: application/json', '"é"'])), { meta: 'é' }],
    [multipart(['name="f"; filename="p.jpg"', 'x']), issues({ message: /its part has no Content-Type/ })],
  ],
)
