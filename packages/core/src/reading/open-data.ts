/**
 * What keeps data with no declared shape from being handed on, if anything: nesting deeper than `limit`, or a number
 * that `JSON.parse` turned into Infinity. It goes level by level, so that no depth can overflow the stack.
 */
export function flawIn(data: unknown, limit: number): 'depth' | 'overflow' | undefined {
  let level: unknown[][] = [[data]]
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > limit) return 'depth'
    const below = new Set<object>()
    for (const values of level) {
      for (const value of values) {
        if (value === Infinity || value === -Infinity) return 'overflow'
        if (typeof value === 'object' && value !== null) below.add(value)
      }
    }
    level = Array.from(below, (holder) => Object.values(holder))
  }
  return undefined
}
