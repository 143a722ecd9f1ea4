import { InputError } from './error.js'

export const limits = {
  /** Of all files together. */
  bytes: 64 * 2 ** 20,
  /** Of lists and objects in a file, and of schemas that are made of one another. */
  depth: 200,
  /** How many times its own size a file may grow to through aliases, beyond the first megabyte. */
  aliasGrowth: 10,
  /** Of the union that several unions in one schema multiply into. */
  options: 64,
  /** Schemas that are combined, compared or written. */
  steps: 3_000_000,
} as const

/** Refuses data that is too deep or, through aliases, too large. It stops as soon as it knows. */
export function checkData(data: unknown, file: string, textLength: number): void {
  let room = 2 ** 20 + limits.aliasGrowth * textLength
  const visit = (value: unknown, depth: number): void => {
    room -= typeof value === 'string' ? value.length + 1 : 1
    if (room < 0) throw new InputError(file, `its aliases make it more than ${limits.aliasGrowth} times as large`)
    if (typeof value !== 'object' || value === null) return
    if (depth > limits.depth) throw new InputError(file, `it is nested more than ${limits.depth} levels deep`)
    for (const [key, child] of Object.entries(value)) {
      if (!Array.isArray(value)) room -= key.length
      visit(child, depth + 1)
    }
  }
  visit(data, 1)
}

export function checkDepth(depth: number, place: string): void {
  if (depth > limits.depth) throw new InputError(place, `schemas are combined more than ${limits.depth} levels deep`)
}

/** Bounds the work on one document, since a few schemas can combine into very many. */
export class Budget {
  #steps = 0
  #depth = 0

  spend(place: string, steps = 1): void {
    this.#steps += steps
    if (this.#steps > limits.steps) throw new InputError(place, 'the schemas combine into too many types')
  }

  descend<Result>(place: string, work: () => Result): Result {
    this.spend(place)
    checkDepth(++this.#depth, place)
    const result = work()
    this.#depth--
    return result
  }
}
