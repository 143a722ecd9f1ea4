import { createBinder, DefinitionError, define, t } from '@reqbind/core'
import { expect, test } from 'vitest'

test.each([
  [t.int('qeury'), /qeury is not a known directive/],
  [t.int('query;_type'), /not a known directive/],
  [t.int('query;query'), /twice/],
  [t.int("query='a"), /closing quote/],
  [t.int('query=a,,b'), /empty key/],
  [t.int('query=\ud800'), /surrogate/],
  [t.int('min=1'), /nothing sets it/],
  [t.int('default=1;query'), /default must come after the source query/],
  [t.string('query;trim;header'), /trim must come after/],
  [t.int('query;required=false'), /takes no argument/],
  [t.int('query;default=1.5'), /default does not fit.*integer/],
  [t.int('query;default=0;min=1'), /default does not fit.*at least 1/],
  [t.int('query;default;nonzero'), /default does not fit/],
  [t.array(t.int('max=1'), 'query;default=1,2'), /default does not fit/],
  [t.object({ a: t.int('required') }, 'query;default'), /lacks a/],
  [t.string('query;default=a,b'), /single quotes/],
  [t.time('query;default'), /no zero/],
  [t.int('query;default=1;omitempty'), /omitempty/],
  [t.int('query;min=a'), /min=a does not fit/],
  [t.int('query;min=2;max=1'), /min is above max/],
  [t.bool('query;min=1'), /min does not suit t.bool/],
  [t.string('query;pattern=a{1,2}'), /single quotes/],
  [t.string('query;pattern=('), /pattern/],
  [t.string('query;format=phone'), /use email, url/],
  [t.int('query;coder=unix'), /does not suit/],
  [t.array(t.time(), 'query;coder=unix2'), /unknown/],
  [t.time('query;tz=Mars/Base'), /time zone/],
  [t.string('query;tz=UTC'), /does not suit/],
  [t.int('query;delim'), /does not suit/],
  [t.array(t.int(), 'query;pick=last'), /does not suit/],
  [t.int('query;pick=any'), /first or last/],
  [t.file('form;maxsize=big'), /2MB/],
  [t.file('form;accept=pdf'), /\.pdf/],
  [t.file('query'), /does not suit/],
  [t.object({ f: t.file() }, 'body'), /multipart/],
  [t.object({}, 'header'), /does not suit/],
  [t.int('header=a b'), /name of a header/],
  [t.object({}, 'body=xml'), /@reqbind\/core\/xml/],
  [t.object({}, 'body=yaml'), /unknown format/],
  [t.int('body=raw'), /does not suit/],
  [t.nullable(t.int('query')), /tag goes on t.nullable/],
  [t.nullable(t.checkbox(), 'query'), /cannot be nullable/],
  [t.group({}, 'query'), /own sources/],
  [t.group({ inner: t.int() }), /v\.inner: nothing sets it/],
  [t.array(t.int('query'), 'query'), /an item/],
  [t.object({ a: t.int(), b: t.int('name=a') }, 'query'), /also named a/],
  [t.map(t.object({}), t.int(), 'query'), /key of a map/],
  [t.enum([], 'query'), /one or more/],
  [t.enum(['1', 1], 'query'), /own spelling/],
  [t.custom(class {}, 'query'), /fromString/],
  [t.schema({}, 'query'), /Standard Schema/],
  [t.array(t.int, 'query'), /t\.\* builder/],
  ['query', /t\.\* builder/],
])('mistake %#: %2$s', (v, message) => {
  expect(() => define({ v })).toThrow(DefinitionError)
  expect(() => define({ v })).toThrow(message)
  expect(() => define({ v })).toThrow(/^v\b/)
})

test.each([
  [() => define({}, { limits: { bodySize: 1 } }), /not a known limit/],
  [() => define({}, { limits: { body: '1mb' } }), /whole number/],
  [() => define({}, { from: 'header' }), /from must be/],
  [() => define(t.object({})), /object of fields/],
  [() => define({ ['__proto__']: t.int('query') }), /name=__proto__/],
  [() => createBinder({ directives: { required: { decode() {} } } }), /cannot be replaced/],
  [() => createBinder({ directives: { empty: {} } }), /a decode or an encode/],
])('mistake in the options %#', (make, message) => {
  expect(make).toThrow(DefinitionError)
  expect(make).toThrow(message)
})
