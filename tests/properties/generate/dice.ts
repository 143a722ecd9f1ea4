import fc from 'fast-check'

/** Random choices that fast-check can replay and shrink. Each shrinks toward its first or simplest outcome. */
export interface Dice {
  below(limit: number): number
  oneIn(odds: number): boolean
  pick<Item>(items: readonly Item[]): Item
  some<Item>(least: number, most: number, make: (index: number) => Item): Item[]
  draw<Value>(arbitrary: fc.Arbitrary<Value>): Value
}

// fc.gen remembers every builder that it is given, so each arbitrary keeps one.
const builders = new WeakMap<object, () => fc.Arbitrary<unknown>>()
const evenNat = (max: number) => fc.noBias(fc.nat(max))

function diceOf(generate: fc.GeneratorValue): Dice {
  const below = (limit: number) => generate(evenNat, limit - 1)
  return {
    below,
    oneIn: (odds) => below(odds) === odds - 1,
    pick: (items) => items[below(items.length)] as never,
    some: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index)),
    draw(arbitrary) {
      const builder = builders.get(arbitrary) ?? (() => arbitrary)
      builders.set(arbitrary, builder)
      return generate(builder) as never
    },
  }
}

/** An arbitrary for values in which later choices depend on earlier ones. */
export const rolled = <Value>(make: (dice: Dice) => Value): fc.Arbitrary<Value> =>
  // Shrinking a large declaration to the end would take minutes.
  fc.limitShrink(
    fc.gen().map((generate) => make(diceOf(generate))),
    1000,
  )
