import { createBinder, t } from '@reqbind/core'
import { xml } from '@reqbind/core/xml'
import { describe, expect, test } from 'vitest'
import { errorsOf, post } from './outcomes.js'

const members = { id: t.int64(), note: t.string(), placed: t.time(), total: t.float(), tags: t.array(t.string()) }
const Order = createBinder({ bodyFormats: { xml } }).define({ order: t.object(members, 'body=json,xml') })
const order = {
  id: 9007199254740993n,
  note: 'Café\n5 €',
  placed: new Date('2024-03-01'),
  total: 1234.5,
  tags: ['a', 'b'],
}

const json = `{
  "id": 9007199254740993,
  "note": "Café\\n5 €",
  "placed": "2024-03-01",
  "total": 1234.5,
  "tags": ["a", "b"]
}
`
const markup = `<order id="9007199254740993">
  <note>Café
5 €</note>
  <placed>2024-03-01</placed>
  <total>1234.5</total>
  <tags>a</tags>
  <tags>b</tags>
</order>
`
const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\n${markup}`

const mark = '\ufeff'
const utf16le = (text: string) => Buffer.from(text, 'utf16le')
const utf16be = (text: string) => utf16le(text).swap16()
const utf32le = (text: string) => Buffer.from(Uint32Array.from(text, (each) => each.charCodeAt(0)).buffer)
const windows1252 = (text: string) => Buffer.from(text.replace('€', '\x80'), 'latin1')

type Body = string | Buffer<ArrayBuffer>
type Clean = [saved: string, body: Body, parameters?: string]
type Refused = [saved: string, body: Body, cause: RegExp, parameters?: string]

const cleanInBoth = (text: string): Clean[] => [
  ['nothing unusual', text],
  ['a UTF-8 mark', mark + text],
  ['a UTF-8 mark against its label', mark + text, '; charset=iso-8859-1'],
  ['UTF-16LE and a mark', utf16le(mark + text)],
  ['UTF-16BE and a mark', utf16be(mark + text)],
  ['UTF-16 and a mark, labelled UTF-8', utf16le(mark + text), '; charset=utf-8'],
  ['labelled UTF-16LE', utf16le(text), '; charset=UTF-16LE'],
  ['labelled UTF-16 of either order', utf16be(text), '; charset="utf-16"'],
  ['labelled Windows-1252', windows1252(text), '; charset=windows-1252'],
  ['Windows-1252 labelled Latin-1', windows1252(text), '; charset=ISO-8859-1'],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['CR alone', text.replaceAll('\n', '\r')],
  ['mixed line ends', text.replace('\n', '\r\n')],
  ['no last line end', text.trimEnd()],
  ['blank lines around it', `\n \t\n${text}\n\n`],
  ['an exponent', text.replace('1234.5', '1.2345E+3')],
]

const refusedInBoth = (text: string): Refused[] => [
  ['unlabelled Windows-1252', windows1252(text), /not valid UTF-8.*charset/],
  ['half a UTF-16 character', utf16le(mark + text).subarray(0, -1), /not valid UTF-16/],
  ['UTF-32', utf32le(mark + text), /UTF-32 is not supported/],
  ['another charset', text, /UTF-7 is not supported; use UTF-8/, '; charset=UTF-7'],
  ['a local date', text.replace('2024-03-01', '01/03/2024'), /\/placed must be a time such as/],
  ['a code fence around it', `\`\`\`\n${text}\`\`\``, /line 1, column 1|position 0/],
  ['its end lost', text.slice(0, 40), /ends too early|line \d|position \d/],
]

const formats: [type: string, clean: Clean[], refused: Refused[]][] = [
  [
    'application/json',
    [
      ...cleanInBoth(json),
      ['escapes for what is not ASCII', json.replace('é', '\\u00e9').replace('€', '\\u20AC')],
      ['a point after an integer', json.replace('993', '993.0')],
    ],
    [
      ...refusedInBoth(json),
      ['unmarked UTF-16', utf16le(json.replace('€', '')), /UTF-16|charset/],
      ['a number as text', json.replace('1234.5', '"1234.5"'), /\/total must be a number/],
      ['a comma after the last member', json.replace(']', '],'), /position \d|line 7/],
      ['a comma after the last item', json.replace(']', ',]'), /position \d|line 6/],
      ['a comment', `// order\n${json}`, /position 0|line 1/],
      ['NaN', json.replace('1234.5', 'NaN'), /position \d|line 5/],
      ['single quotes', json.replace('"a"', "'a'"), /position \d|line 6/],
    ],
  ],
  [
    'application/xml',
    [
      ...cleanInBoth(markup),
      ['declared Windows-1252', windows1252(declared('windows-1252'))],
      ['declared UTF-16 with no mark', utf16le(declared('UTF-16'))],
      ['UTF-8 that declares UTF-16', declared('utf-16')],
      ['a label against its declaration', declared('ISO-8859-1'), '; charset=utf-8'],
      ['character references', markup.replace('é', '&#233;').replace('€', '&#x20AC;')],
      ['CDATA and a comment', markup.replace('Café', '<![CDATA[Caf]]><!-- accent -->é')],
      ['a namespace prefix', markup.replace(/<\/?/g, '$&o:').replace(' id', ' xmlns:o="urn:orders" id')],
      ['a number on its own line', markup.replace('1234.5', '\n    1234.5\n  ')],
    ],
    [
      ...refusedInBoth(markup),
      ['another declared charset', declared('IBM037'), /IBM037 is not supported/],
      ['a blank line before its declaration', `\n${declared('UTF-8')}`, /line 2.*declaration/],
      ['an entity of HTML', markup.replace('é', '&eacute;'), /line 2.*entity/],
      ['a bare ampersand', markup.replace('Café', 'R & D'), /line 2.*reference/],
      ['a decimal comma', markup.replace('1234.5', '1234,5'), /\/total must be a number/],
      ['a DOCTYPE', `<!DOCTYPE order>${markup}`, /DOCTYPE/],
    ],
  ],
]

describe.each(formats)('%s', (type, clean, refused) => {
  test.each(clean)('saved with %s gives the clean value', async (_, body, parameters = '') => {
    expect(await Order.decode(post(body, type + parameters))).toEqual({ order })
  })

  test.each(refused)(
    'saved with %s is refused with the cause or its place',
    async (_, body, cause, parameters = '') => {
      const errors = errorsOf(await Order.safeDecode(post(body, type + parameters)))
      expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(cause)])
    },
  )
})
