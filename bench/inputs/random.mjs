/** @typedef {ReturnType<typeof seeded>} Random */

/** How many different inputs a workload has. */
export const inputCount = 64

const words = 'red oak lamp desk chair wool linen steel glass paper river north quiet small round plain'.split(' ')
const escaped = ['café', 'R&D', '50%', 'a+b', 'naïve', '3/4"', 'x=y', '東京']

/**
 * A repeatable source of values, so that every run races on the same inputs.
 * @param {number} seed
 */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  /** @type {(least: number, most: number) => number} */
  const int = (least, most) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return least + ((state >>> 0) % (most - least + 1))
  }
  /** @type {<Item>(items: readonly Item[]) => Item} */
  const pick = (items) => items[int(0, items.length - 1)]
  return {
    int,
    pick,
    bool: () => int(0, 1) === 1,
    price: () => int(100, 99_999) / 100,
    word: () => pick(words),
    /** Text that needs escapes in a URL. */
    phrase: () => `${pick(words)} ${pick(escaped)} ${pick(words)}`,
    /** @param {number} length */
    hex: (length) => Array.from({ length }, () => int(0, 15).toString(16)).join(''),
    /** @type {<Item>(items: readonly Item[]) => Item[]} */
    shuffle: (items) => {
      const left = [...items]
      return items.map(() => left.splice(int(0, left.length - 1), 1)[0])
    },
  }
}

/**
 * Makes the different inputs of one workload.
 * @template Sample
 * @param {(random: Random, index: number) => Sample} make
 * @param {number} [count]
 * @returns {Sample[]}
 */
export function samplesOf(make, count = inputCount) {
  const random = seeded(1)
  return Array.from({ length: count }, (_, index) => make(random, index))
}
