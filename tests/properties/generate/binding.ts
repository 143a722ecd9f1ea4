import { inspect } from 'node:util'
import type { Binding } from '@reqbind/core'
import fc from 'fast-check'
import { binder } from './binder.js'
import type { Declaration } from './declarations.js'
import { codeOf, fieldOf, mapValues } from './shape.js'

export const bindingOf = ({ root, options }: Declaration) =>
  binder.define(mapValues(root.members ?? {}, fieldOf) as never, options) as Binding<object, object>

/** Lets fast-check print a counterexample as code. */
export const printable = <Case extends Declaration>(example: Case, input: unknown): Case =>
  Object.assign(example, {
    [fc.toStringMethod]: () =>
      `${codeOf(example.root)} ${JSON.stringify(example.options)} ${example.method} ${inspect(input, { depth: null, breakLength: Infinity })}`,
  })
