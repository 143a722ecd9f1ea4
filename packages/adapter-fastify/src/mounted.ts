import type { Pattern } from '@reqbind/core/adapter'

/** The key under which a mounted route's `config` holds its pattern. */
export const patternKey: unique symbol = Symbol.for('reqbind.pattern')

export const patternIn = (config: unknown): Pattern | undefined =>
  (config as { [patternKey]?: Pattern } | undefined)?.[patternKey]
