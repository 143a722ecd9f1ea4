import { expect, test } from 'vitest'
import { formatDirective, parseDirective, parseTag } from './index.js'

test.each([
  ['', []],
  [' ; ;', []],
  ['form=a, b ; required;', [['form', 'a', 'b'], ['required']]],
  ['a=', [['a', '']]],
  ['a=,', [['a', '', '']]],
  ['a = b=c', [['a', 'b=c']]],
  ["a=' x,;y ' ,'it''s',''", [['a', ' x,;y ', "it's", '']]],
  ["a=O'Brien;b", [['a', "O'Brien"], ['b']]],
])('reads %j', (tag, expected) => {
  const directives = parseTag(tag)
  expect(directives.map(({ name, args }) => [name, ...args])).toEqual(expected)
  expect(directives.map((directive) => parseDirective(formatDirective(directive)))).toEqual(directives)
})

test.each([
  ['a;b;a=1', 'duplicate_directive'],
  ['a-b', 'invalid_directive'],
  ['a b', 'invalid_directive'],
  ['=1', 'invalid_directive'],
  ["a='open", 'invalid_directive'],
  ["a='x''", 'invalid_directive'],
  ["a='x'y", 'invalid_directive'],
])('refuses %j as %s', (tag, code) => {
  expect(() => parseTag(tag)).toThrow(expect.objectContaining({ code }))
})

test.each(['', 'a;b'])('%j is not one directive', (text) => {
  expect(() => parseDirective(text)).toThrow(expect.objectContaining({ code: 'invalid_directive' }))
})
