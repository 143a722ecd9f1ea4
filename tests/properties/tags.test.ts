import { DefinitionError, t } from '@reqbind/core'
import { formatDirective, OwlError, parseTag } from '@reqbind/owl'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { binder } from './generate/binder.js'
import { awkwardText, textOf } from './generate/texts.js'
import { attempt, source } from './requests.js'
import { patience, runs } from './runs.js'

test('any text is a tag that reads the same once written, or an OwlError', patience, () => {
  const property = fc.property(textOf([..."ab_=,;' \t\né", "''", '__proto__'], 12), (text) => {
    let directives: ReturnType<typeof parseTag>
    try {
      directives = parseTag(text)
    } catch (error) {
      expect(error).toBeInstanceOf(OwlError)
      return
    }
    expect(parseTag(directives.map(formatDirective).join(';'))).toEqual(directives)
  })
  fc.assert(property, runs(1500))
})

test('any arguments read back as they were written', patience, () => {
  const property = fc.property(fc.array(awkwardText, { maxLength: 3 }), (args) => {
    const directive = { name: 'name', args }
    expect(parseTag(`${formatDirective(directive)};next`)).toEqual([directive, { name: 'next', args: [] }])
  })
  fc.assert(property, runs(500))
})

const sources = [
  'query',
  'query=a',
  'header=a',
  'cookie',
  'path',
  'form',
  'body',
  'body=xml',
  'body=form',
  'body=raw',
  'body=text',
]
const names = [
  ...[
    'default',
    'required',
    'nonzero',
    'min',
    'max',
    'pattern',
    'format',
    'trim',
    'maxsize',
    'accept',
    'name',
    'coder',
  ],
  ...['delim', 'pick', 'tz', 'omitempty', 'secret', 'query', 'header', 'body', 'constructor', '__proto__', '_type'],
]
const args = [
  ...[
    '',
    '',
    '',
    '',
    '=',
    '=1',
    '=-1',
    '=1,2',
    '=a',
    '=-',
    '=(',
    '=[]',
    '={}',
    '=true',
    '=2024-03-01',
    '=json',
    '=unix',
    '=hex',
  ],
  ...['=UTC', '=last', '=email', '=image/*', '=toString', '=__proto__', "='", '=\ud800'],
]
const directive = fc.tuple(fc.constantFrom(...names), fc.constantFrom(...args)).map((pieces) => pieces.join(''))
const anyTag = fc
  .tuple(fc.constantFrom(...sources), fc.array(directive, { maxLength: 2 }))
  .map((all) => all.flat().join(';'))

const builders = {
  ...{ int: t.int, int64: t.int64, string: t.string, time: t.time, bytes: t.bytes, file: t.file, unknown: t.unknown },
  ...{ checkbox: t.checkbox, present: t.present },
  enum: (tag: string) => t.enum(['a', 1], tag),
  array: (tag: string) => t.array(t.int(), tag),
  nullable: (tag: string) => t.nullable(t.string(), tag),
  object: (tag: string) => t.object({ a: t.int() }, tag),
  map: (tag: string) => t.map(t.int(), t.time(), tag),
}
const anyType = fc.constantFrom(...(Object.keys(builders) as (keyof typeof builders)[]))

test('any tag gives a DefinitionError that names the field, or a binding that decodes', patience, () => {
  const property = fc.asyncProperty(anyType, anyTag, async (type, tag) => {
    let binding: ReturnType<typeof binder.define>
    try {
      binding = binder.define({ a: builders[type](tag) }) as never
    } catch (error) {
      expect(error).toBeInstanceOf(DefinitionError)
      expect((error as Error).message).toMatch(/\ba\b/)
      return
    }
    await attempt(binding, source('/'))
    await attempt(
      binding,
      source('/?a=1', { a: '1', cookie: 'a=1', 'content-type': 'application/json' }, Buffer.from('1')),
    )
  })
  return fc.assert(property, runs(1200))
})
