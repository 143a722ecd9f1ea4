import { halt } from '@reqbind/owl'
import { quoted } from '../errors/flaw.js'
import { has } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { isObject, memberOf } from '../http/objects.js'
import { optionOf } from '../kinds/union.js'
import type { Decoding } from '../walk/incoming.js'
import type { Walking } from '../walk/progress.js'
import type { DirectiveDefinition } from './definition.js'
import { addKept } from './presence.js'

function refuse(field: Field, verdict: unknown, rt: Walking): void {
  const { state, value } = rt
  if (verdict instanceof Promise) {
    verdict.catch(() => {})
    throw new TypeError(`The test of t.refine at ${rt.path} cannot be async; use a custom directive, or t.schema`)
  }
  const { member, message } = isObject(verdict) ? verdict : { member: undefined, message: verdict }
  const predicate = typeof message === 'string' && message !== '' ? message : 'is not valid'
  const { type } = optionOf(field.type, value, state) ?? field
  const part = type.members.find(({ name }) => name === member)
  if (part)
    state.refuse(rt, quoted(predicate, memberOf(value as object, part.name)), 'refine', {
      field: part,
      key: member,
      position: part.index,
    })
  else state.refuse(rt, quoted(predicate, value, member === undefined ? undefined : [member as string]), 'refine')
}

/** Runs the tests of `t.refine`, on a value whose parts have all passed. */
export const refine: DirectiveDefinition = {
  implied: ({ tests, muted }) => tests.length > 0 && !muted,
  last: true,
  onlyIfSet: true,
  isCheck: true,
  prepare(field) {
    const run = (rt: Walking): unknown => {
      if (rt.value === undefined || rt.state.hasFailed(rt)) return undefined
      for (const { test, takesNull } of field.tests) {
        const verdict = (rt.value === null && !takesNull) || test(rt.value as never)
        if (verdict === true) continue
        refuse(field, verdict, rt)
        return halt
      }
      return undefined
    }
    return {
      decode: () => (rt: Decoding) => {
        addKept(rt)
        return run(rt)
      },
      // A schema is given its input on encoding, which is not what the test takes.
      encode: () => (has(field, 'schema') ? undefined : run),
    }
  },
}
