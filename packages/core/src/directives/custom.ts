import type { Directive, Executor, Node } from '@reqbind/owl'
import type { Field } from '../fields/field.js'
import { textReading } from '../formats/text-reading.js'
import { after } from '../http/eventually.js'
import { readerOf } from '../kinds/read.js'
import { plainPair } from '../pairs/pair.js'
import type { Decoding } from '../walk/incoming.js'
import type { Encoding } from '../walk/outgoing.js'
import { GuardedDecoding, GuardedEncoding, readWhole } from './custom-runtime.js'
import type { CustomDirective } from './custom-types.js'
import type { DirectiveDefinition, Work } from './definition.js'
import { addKept } from './presence.js'
import { sending } from './source.js'
import { fitsOneText, oneTextWriter } from './text-sources.js'

function prepared<Rt>(
  executor: Executor<Rt> | undefined,
  directive: Directive,
  node: Node,
): ((rt: Rt) => unknown) | undefined {
  return typeof executor === 'function' ? executor : executor?.prepare(directive, node)
}

const isThenable = (result: unknown): result is PromiseLike<unknown> =>
  typeof (result as PromiseLike<unknown> | undefined)?.then === 'function'

function workOf(field: Field, directive: Directive, custom: CustomDirective, isSource: boolean): Work {
  const { name, args } = directive
  const last = custom.last === true
  const hasParts = field.type.parts.length > 0
  return {
    decode(node) {
      const run = prepared(custom.decode, directive, node)
      if (!run) return undefined
      const reader = readerOf(field, textReading)
      const step = (rt: Decoding): unknown => {
        // A user's code must not meet a value with refused members in it.
        if (rt.stopped || (hasParts && rt.value !== undefined && rt.state.hasFailed(rt))) return undefined
        if (last) addKept(rt)
        if (isSource) rt.state.from(field, name, name, plainPair(args[0] ?? field.wireName, undefined))
        const guarded = new GuardedDecoding(field, directive, rt, reader, last)
        const result = run(guarded)
        const ran = isThenable(result) ? rt.state.awaiting(result, `The directive ${name}`) : undefined
        return after(ran, () => after(guarded.reading, () => guarded.ending))
      }
      return hasParts && !last ? (rt) => after(readWhole(field, rt), () => step(rt)) : step
    },
    encode(node) {
      const run = prepared(custom.encode, directive, node)
      if (!run) return undefined
      const writer = fitsOneText(field) ? oneTextWriter(field) : undefined
      const step = (rt: Encoding): unknown => {
        if (last && rt.state.hasFailed(rt)) return undefined
        const guarded = new GuardedEncoding(field, directive, rt, writer)
        const result = run(guarded)
        if (!isThenable(result)) return guarded.ending
        result.then(undefined, () => {})
        throw new TypeError(`The encode of the directive ${name} cannot be async`)
      }
      return isSource ? sending(field, name, () => (_, rt) => step(rt)) : step
    },
  }
}

/** Wraps a user's directive in the checks that keep the inferred types true. */
export function customDirective(name: string, custom: CustomDirective, isSource: boolean): DirectiveDefinition {
  const source: DirectiveDefinition['source'] = (field, args) => ({
    name,
    keys: args.length > 0 ? args : [field.wireName],
    builtin: false,
    canEncode: custom.encode !== undefined,
  })
  return {
    ...(isSource && { source }),
    last: custom.last === true,
    isCustom: true,
    isCheck: !isSource,
    prepare: (field, args) => workOf(field, { name, args }, custom, isSource),
  }
}
