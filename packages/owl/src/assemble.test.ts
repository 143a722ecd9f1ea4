import { describe, expect, test } from 'vitest'
import { assembler, createResolver, field, Namespace } from './index.js'

describe.each([true, false])('with generateCode %s', (generateCode) => {
  const odd = '"];throw 1//\u2028\\'
  const read = (input, factor) => (input === 'none' ? undefined : input * factor)
  const assemble = assembler(
    [
      { from: 'toString', name: 'a', read },
      { from: odd, name: odd, read },
      { from: 0, name: 'c', read },
    ],
    { generateCode },
  )

  test.each([
    [
      { 0: 3, [odd]: 2, toString: 1, other: 4 },
      [
        ['a', 10],
        [odd, 20],
        ['c', 30],
      ],
    ],
    [[3], [['c', 30]]],
    [{ [odd]: 'none' }, []],
  ])('assembles %j', (inputs, entries) => {
    expect(Object.entries(assemble(inputs, 10))).toEqual(entries)
  })

  test('no member can replace the prototype', () => {
    expect(() => assembler([{ from: 0, name: '__proto__', read }], { generateCode })).toThrow(TypeError)
  })

  test("a field's name is never code", () => {
    const namespace = new Namespace().register('one', (rt) => {
      rt.value = 1
    })
    expect(createResolver({ [odd]: field('one') }, { namespace, generateCode }).resolve()).toEqual({ [odd]: 1 })
  })
})
