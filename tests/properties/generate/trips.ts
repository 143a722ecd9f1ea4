import { BindError, type Binding } from '@reqbind/core'
import type fc from 'fast-check'
import { bindingOf, printable } from './binding.js'
import { type Declaration, declaration, type Payload } from './declarations.js'
import { rolled } from './dice.js'
import { has, type Shape } from './shape.js'
import { type Mood, settled, valueFor } from './values.js'

/** A generated binding, a value for it, and what that value must read back as. */
export interface Trip extends Declaration {
  binding: Binding<object, object>
  value: Record<string, unknown>
  expected: unknown
}

export const trips = (mood: Mood, payload?: Payload): fc.Arbitrary<Trip> =>
  rolled((dice) => {
    const declared = declaration(dice, payload)
    const { root, twins } = declared
    const value = valueFor(dice, root, mood) as Trip['value']
    for (const [twin, name] of Object.entries(twins)) {
      // Decoding gives both fields the same value. Encoding must notice when they differ.
      const shape = root.members?.[name] as Shape
      const mayDiffer = mood === 'awkward' && !has(shape, 'body') && !has(shape, 'scheme') && !has(shape, 'omitempty')
      if (!mayDiffer || dice.oneIn(2)) value[twin] = value[name]
    }
    return printable({ ...declared, binding: bindingOf(declared), value, expected: settled(root, value) }, value)
  })

/** The request for a trip, or the refusal. `base` is a URL with no slash at its end. */
export function depart({ binding, method, path, value }: Trip, base: string): Request | BindError {
  try {
    return binding.encode(method, base + path, value)
  } catch (error) {
    if (error instanceof BindError) return error
    throw error
  }
}
