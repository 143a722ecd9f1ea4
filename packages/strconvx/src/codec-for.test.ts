import { expect, test } from 'vitest'
import { codecFor, Namespace } from './index.js'

const coded = (code) => expect.objectContaining({ code })
const yesNo = { parse: (text) => text === 'yes', format: (value) => (value ? 'yes' : 'no') }

class Sku {
  constructor(code) {
    this.code = code
  }
  static parse(text) {
    return text === 'none' ? null : text === 'wrong' ? text : new this(text)
  }
  toJSON() {
    return this.code
  }
}
class LoudSku extends Sku {
  static fromString(text) {
    return new LoudSku(text.toUpperCase())
  }
  toString() {
    return `#${this.code}`
  }
}

test('a class reads with fromString, else parse, and writes with toString, else toJSON', () => {
  expect([codecFor(Sku).parse('a'), codecFor(LoudSku).parse('a')]).toStrictEqual([new Sku('a'), new LoudSku('A')])
  expect([codecFor(Sku).format(new Sku('a')), codecFor(LoudSku).format(new LoudSku('a'))]).toEqual(['a', '#a'])
})

test('null from a reader is a syntax error, and any other non-instance a TypeError', () => {
  expect(() => codecFor(Sku).parse('none')).toThrow(coded('syntax'))
  expect(() => codecFor(Sku).parse('wrong')).toThrow(TypeError)
})

test('the missing half of a hybrid throws when called, or at once if both are demanded', () => {
  class ReadOnly {
    value = 1
    static fromString = () => new ReadOnly()
  }
  class WriteOnly {
    toString = undefined
    toJSON() {
      return 'x'
    }
  }
  expect(codecFor(ReadOnly).parse('')).toBeInstanceOf(ReadOnly)
  expect(() => codecFor(ReadOnly).format(new ReadOnly())).toThrow(coded('not_writable'))
  expect(() => codecFor(ReadOnly, { hybrid: 'complete' })).toThrow(coded('not_writable'))
  expect(() => codecFor(WriteOnly).parse('')).toThrow(coded('not_readable'))
  expect(() => codecFor(WriteOnly, { hybrid: 'complete' })).toThrow(coded('not_readable'))
})

test.each([['toString'], ['decimal'], [42], [null], [{ parse() {} }], [class {}]])(
  '%s is an unsupported type',
  (type) => {
    expect(() => codecFor(type)).toThrow(coded('unsupported_type'))
  },
)

test("hybrid 'none' refuses classes, but not codecs or adapted classes", () => {
  expect(() => codecFor(Sku, { hybrid: 'none' })).toThrow(coded('unsupported_type'))
  expect(codecFor(yesNo, { hybrid: 'none' })).toBe(yesNo)
  expect(new Namespace().adapt(Sku, yesNo).codecFor(Sku, { hybrid: 'none' })).toBe(yesNo)
})

test('a namespace overrides a type for itself only', () => {
  const namespace = new Namespace().adapt('bool', yesNo)
  expect([namespace, new Namespace(), { codecFor }].map((each) => each.codecFor('bool').format(true))).toEqual([
    'yes',
    'true',
    'true',
  ])
  expect(namespace.codecFor('int')).toBe(codecFor('int'))
  expect(() => namespace.adapt('decimal', yesNo)).toThrow(coded('unsupported_type'))
  expect(() => namespace.adapt('bool', {})).toThrow(TypeError)
})
