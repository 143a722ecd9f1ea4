import { expect, test } from 'vitest'
import { codecFor, StrconvError } from './index.js'

test.each([
  ['string', ' a,b ', ' a,b ', ' a,b '],
  ...['1', 't', 'T', 'true', 'TRUE', 'True'].map((text) => ['bool', text, true, 'true']),
  ...['0', 'f', 'F', 'false', 'FALSE', 'False'].map((text) => ['bool', text, false, 'false']),
  ['int', '+007', 7, '7'],
  ['int', '-0', 0, '0'],
  ['int', '-9007199254740991', -9007199254740991, '-9007199254740991'],
  ['int16', '-32768', -32768, '-32768'],
  ['uint8', '255', 255, '255'],
  ['int64', '-9223372036854775808', -(2n ** 63n), '-9223372036854775808'],
  ['uint64', `+${'0'.repeat(40)}5`, 5n, '5'],
  ['float64', '.5', 0.5, '0.5'],
  ['float64', '5.', 5, '5'],
  ['float64', '-0', -0, '-0'],
  ['float64', '1E21', 1e21, '1e+21'],
  ['float64', '1e-999', 0, '0'],
  ['float64', 'NaN', Number.NaN, 'NaN'],
  ['float64', 'Inf', Infinity, '+Inf'],
  ['float32', '-infinity', -Infinity, '-Inf'],
  ['float32', '16777217', 16777216, '16777216'],
  ['float32', '3.14', Math.fround(3.14), '3.14'],
  ['complex128', '(1+2i)', { re: 1, im: 2 }, '(1+2i)'],
  ['complex128', '-2i', { re: 0, im: -2 }, '(0-2i)'],
  ['complex128', '3', { re: 3, im: 0 }, '(3+0i)'],
  ['complex128', '1e-2-1e+2i', { re: 0.01, im: -100 }, '(0.01-100i)'],
  ['complex128', '(+Inf+NaNi)', { re: Infinity, im: Number.NaN }, '(+Inf+NaNi)'],
  ['complex64', '0.1+0.2i', { re: Math.fround(0.1), im: Math.fround(0.2) }, '(0.1+0.2i)'],
  ['time', '2024-02-29', new Date('2024-02-29T00:00:00Z'), '2024-02-29T00:00:00Z'],
  ['time', '0050-01-01t10:20:30.1209z', new Date('0050-01-01T10:20:30.120Z'), '0050-01-01T10:20:30.12Z'],
  ['time', '2024-01-01T00:00:00-03:30', new Date('2024-01-01T03:30:00Z'), '2024-01-01T03:30:00Z'],
  ['time', '-1.5', new Date(-1500), '1969-12-31T23:59:58.5Z'],
  ['bytes', '+/8=', Uint8Array.of(251, 255), '+/8='],
  ['bytes', '', new Uint8Array(), ''],
])('%s reads %j and writes it back', (type, text, value, written) => {
  expect(codecFor(type).parse(text)).toEqual(value)
  expect(codecFor(type).format(value)).toBe(written)
})

test.each([
  ...['', 'yes', 'tRUE', ' true'].map((text) => ['bool', text, 'syntax']),
  ...['', '-', '+', '1.0', '1e3', '0x10', ' 1', '1_0', '١'].map((text) => ['int', text, 'syntax']),
  ['int', '9007199254740992', 'range'],
  ['int', '9'.repeat(400), 'range'],
  ['int8', '-129', 'range'],
  ['uint', '-1', 'range'],
  ['uint32', '4294967296', 'range'],
  ['int64', '9223372036854775808', 'range'],
  ['uint64', '9'.repeat(400), 'range'],
  ['int64', '1n', 'syntax'],
  ...['', '.', '1e', '0x1', '1,5', ' 1'].map((text) => ['float64', text, 'syntax']),
  ['float64', '1e309', 'range'],
  ['float32', '-1e39', 'range'],
  ...['', 'i', '1+i', '(1+2i', '1+2', '1++2i'].map((text) => ['complex128', text, 'syntax']),
  ['complex64', '1+1e39i', 'range'],
  ...['', '2024-1-1', '2024-01-01T10:00:00', '2024-01-01 10:00:00Z'].map((text) => ['time', text, 'syntax']),
  ...['2023-02-29', '2024-13-01', '2024-01-01T24:00:00Z', '999999999999'].map((text) => ['time', text, 'range']),
  ...['aGk', 'a Gk', 'a===', '-_8='].map((text) => ['bytes', text, 'syntax']),
])('%s refuses %j as %s', (type, text, code) => {
  expect(() => codecFor(type).parse(text)).toThrow(
    expect.objectContaining({ code, stack: expect.stringContaining('builtins.test') }),
  )
  expect(codecFor(type).tryParse(text)).toBeInstanceOf(StrconvError)
})

test.each([
  ['int8', 128],
  ['int', 1.5],
  ['uint64', -1n],
  ['float32', 1e39],
  ['time', new Date(Number.NaN)],
  ['time', new Date('+010000-01-01')],
])('%s will not write %s, which it could not read', (type, value) => {
  expect(() => codecFor(type).format(value)).toThrow(expect.objectContaining({ code: 'range' }))
})

test('bytes longer than one call can take survive', () => {
  const bytes = Uint8Array.from({ length: 200_000 }, (_, index) => index)
  expect(codecFor('bytes').format(bytes)).toBe(Buffer.from(bytes).toString('base64'))
})
