import { deepStrictEqual } from 'node:assert'
import { define, t } from '@reqbind/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readWithBusboy } from './busboy.js'
import { type Dice, rolled } from './generate/dice.js'
import { comparable } from './generate/values.js'
import { outcome, posted } from './requests.js'
import { patience, runs } from './runs.js'

const Form = define({ text: t.record(t.string(), 'postform'), file: t.record(t.file(), 'postform') })

interface Multipart {
  type: string
  body: Buffer
}

/** Content that is full of what looks like the start of a boundary. */
function contentOf(dice: Dice, boundary: string, filler: number): string {
  const piece = () =>
    dice.pick([
      ...['a', 'é😀', '\r', '\n', '\r\n', '\r\n\r\n', '--', `a--${boundary}\r\n`, `a\n--${boundary}\r\n`],
      `\r\n--${boundary.slice(0, dice.below(boundary.length))}!`,
      'x'.repeat(dice.below(filler)),
    ])
  const content = dice.some(0, 4, piece).join('')
  return `\r\n${content}`.includes(`\r\n--${boundary}`) ? '' : content
}

function headersOf(dice: Dice, index: number): string {
  const disposition = `${dice.pick(['Content-Disposition: ', 'content-disposition:'])}form-data${dice.pick(['; ', ';'])}`
  if (dice.oneIn(2))
    return `${disposition}name="text[é ${index}]"${dice.pick(['', '\r\nContent-Type: text/plain; charset=utf-8'])}`
  const names = [
    '="a.png"',
    '=a.png',
    '="résumé; 1.pdf"',
    '="dir/a.txt"',
    '="a \\"b\\".txt"',
    `="x"; filename*=UTF-8''%E2%82%AC.txt`,
  ]
  const lines = [`${disposition}name="file[${index}]"; filename${dice.pick(names)}`, 'Content-Type: image/png']
  return (dice.oneIn(3) ? lines.reverse() : lines).join('\r\n')
}

const multiparts = (filler: number, mostParts: number) =>
  rolled((dice): Multipart => {
    const boundary = dice.pick(['b', '--', 'abab', '----WebKitFormBoundary7MA4YWxk', "a b:'c'", 'x'.repeat(70)])
    const parts = dice.some(
      1,
      mostParts,
      (index) => `--${boundary}\r\n${headersOf(dice, index)}\r\n\r\n${contentOf(dice, boundary, filler)}\r\n`,
    )
    const text = `${dice.pick(['', '\r\n', 'preamble\r\n'])}${parts.join('')}--${boundary}--${dice.pick(['\r\n', '', '\r\nepilogue'])}`
    return { type: `multipart/form-data; boundary="${boundary}"`, body: Buffer.from(text) }
  })

async function* chunked(body: Buffer, cuts: number[]) {
  const ends = [...cuts, body.length]
  for (const [index, end] of ends.entries()) yield body.subarray(ends[index - 1] ?? 0, end)
}

async function expectAsBusboy({ type, body }: Multipart, splits: number[][]): Promise<void> {
  const expected: Record<string, Record<string, unknown>> = {}
  for (const [name, value] of await readWithBusboy(type, body)) {
    const [field = '', key = ''] = name.split(/[[\]]/)
    expected[field] = { ...expected[field], [key]: value }
  }
  expect(expected).not.toEqual({})
  for (const cuts of splits) {
    const value = await comparable(await Form.decode(posted(type, chunked(body, cuts))))
    deepStrictEqual({ cuts, value }, { cuts, value: expected })
  }
}

const multiples = (step: number, end: number) =>
  Array.from({ length: Math.floor(end / step) }, (_, index) => (index + 1) * step)

test('a body is read as busboy reads it, at every split in two', patience, () => {
  const property = fc.asyncProperty(multiparts(8, 3), (form) =>
    expectAsBusboy(
      form,
      multiples(1, form.body.length).map((cut) => [cut]),
    ),
  )
  return fc.assert(property, runs(15))
})

test('a body is read as busboy reads it, whole or a few bytes at a time', patience, () => {
  const property = fc.asyncProperty(multiparts(8, 4), (form) =>
    expectAsBusboy(form, [[], ...[1, 2, 7].map((step) => multiples(step, form.body.length))]),
  )
  return fc.assert(property, runs(80))
})

test('a body is read as busboy reads it, in chunks over 2 KB that start in or near a boundary', patience, () => {
  const property = fc.asyncProperty(multiparts(6000, 30), fc.nat(80), (form, shift) => {
    const starts = [...form.body.toString('latin1').matchAll(/\r\n--/g)].map(({ index }) => index + shift)
    // The parser joins the first kilobyte of a large chunk to what it has held back, which makes another edge.
    const cuts = starts.slice(0, 8).flatMap((start) => [[start], [Math.max(start - 1024, 1)]])
    return expectAsBusboy(form, [...cuts, multiples(2049 + shift, form.body.length)])
  })
  return fc.assert(property, runs(25))
})

test('a body that ends before its closing boundary is malformed', patience, () => {
  const property = fc.asyncProperty(multiparts(8, 3), fc.nat(), async ({ type, body }, cut) => {
    const closing = `\r\n--${type.split('"')[1]}--`
    const short = body.subarray(0, 1 + (cut % (body.lastIndexOf(closing) + closing.length - 1)))
    expect(await outcome(Form, posted(type, short))).toBe('malformed_body')
  })
  return fc.assert(property, runs(200))
})

// RFC 2046 lets a part with no content leave out its blank line, and Werkzeug does.
test('an empty part with no blank line is empty, at every split in two', async () => {
  const part = (name: string, rest: string) =>
    `--b\r\nContent-Disposition: form-data; name="text[${name}]"\r\n${rest}\r\n`
  const body = Buffer.from(`${part('first', '')}${part('second', '\r\nx')}${part('last', '')}--b--\r\n`)
  for (const cut of multiples(1, body.length)) {
    const read = await outcome(Form, posted('multipart/form-data; boundary=b', chunked(body, [cut])))
    expect(read).toEqual({ text: { first: '', second: 'x', last: '' } })
  }
})
