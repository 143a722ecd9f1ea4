import { expectTypeOf, test } from 'vitest'
import { type Codec, codecFor, Namespace } from './index.js'

declare class Money {
  private constructor()
  cents: number
}
declare const yesNo: Codec<boolean>

test('a codec is typed by its argument', () => {
  expectTypeOf(codecFor('int64').parse('1')).toEqualTypeOf<bigint>()
  expectTypeOf(codecFor(Money).parse('1')).toEqualTypeOf<Money>()
  expectTypeOf(codecFor(yesNo).parse('1')).toEqualTypeOf<boolean>()
  expectTypeOf(new Namespace().adapt('bool', yesNo).codecFor('time').parse('1')).toEqualTypeOf<Date>()
  // @ts-expect-error no such type
  codecFor('decimal')
  // @ts-expect-error the codec gives booleans
  new Namespace().adapt('int', yesNo)
})
