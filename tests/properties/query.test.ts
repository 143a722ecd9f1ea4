import { isUtf8 } from 'node:buffer'
import { define, t } from '@reqbind/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { textOf } from './generate/texts.js'
import { outcome, posted, source } from './requests.js'
import { patience, runs } from './runs.js'

const keys = ['a', 'ab', 'a b', 'é']
const Lists = define(Object.fromEntries(keys.map((key) => [key, t.array(t.string(), 'form')])))

const key = fc.constantFrom(
  'a',
  '%61',
  'ab',
  'a%62',
  'a+b',
  'a%20b',
  '%C3%A9',
  '%c3%a9',
  'A',
  'abc',
  'a%',
  'a;a',
  '',
  '%FF',
)
const value = textOf(
  [
    ...'a1+%=;?,/',
    '%2',
    '%20',
    '%2B',
    '%25',
    '%26',
    '%00',
    '%zz',
    '%C3%A9',
    '%C3',
    '%F0%9F%98%80',
    '%EF%BB%BF',
    'x'.repeat(130),
  ],
  5,
)
const pair = fc.tuple(key, fc.option(value)).map(([name, text]) => (text === null ? name : `${name}=${text}`))
const query = fc.array(pair, { maxLength: 5 }).map((pairs) => pairs.join('&'))

const bytesOf = (text: string) =>
  Buffer.from(
    text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
    'latin1',
  )

/** What URLSearchParams reads, but for two rules: escapes must be UTF-8, and one blank is an empty list. */
function expected(text: string) {
  const isDeclared = (each: string) => keys.some((name) => new URLSearchParams(each).has(name))
  if (text.split('&').some((each) => isDeclared(each) && !isUtf8(bytesOf(each)))) return 'invalid'
  const pairs = new URLSearchParams(text)
  const lists = keys.filter((name) => pairs.has(name)).map((name) => [name, pairs.getAll(name)] as const)
  return Object.fromEntries(lists.map(([name, all]) => [name, all.length === 1 && all[0] === '' ? [] : all]))
}

test.each([
  ['query', (text: string) => source(`/?${text}`)],
  ['query before a fragment', (text: string) => source(`http://localhost/a=1?${text}#&a=2`)],
  ['urlencoded body', (text: string) => posted('application/x-www-form-urlencoded', text)],
])('a %s is read as URLSearchParams reads it', patience, (_, requestOf) => {
  const property = fc.asyncProperty(query, async (text) => {
    expect(await outcome(Lists, requestOf(text))).toEqual(expected(text))
  })
  return fc.assert(property, runs(600))
})
