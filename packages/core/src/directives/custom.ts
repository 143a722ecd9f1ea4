import type { Directive, Executor, Node } from '@reqbind/owl'
import { carriedBy, isSingle } from '../fields/spec.js'
import type { Decoding } from '../reading/incoming.js'
import { settleAll } from '../reading/schema.js'
import { sentReader } from '../reading/sent-reader.js'
import { after } from '../request/eventually.js'
import { Leaf } from '../request/sent.js'
import type { Encoding } from '../writing/outgoing.js'
import { GuardedDecoding, GuardedEncoding } from './custom-runtime.js'
import type { CustomDirective } from './custom-types.js'
import type { DirectiveDefinition } from './definition.js'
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

/** Wraps a user's directive in the checks that keep the inferred types true. */
export function customDirective(name: string, custom: CustomDirective, isSource: boolean): DirectiveDefinition {
  const source: DirectiveDefinition['source'] = (field, args) => ({
    name,
    keys: args.length > 0 ? args : [field.wireName],
    builtin: false,
    canEncode: custom.encode !== undefined,
  })
  const last = custom.last === true
  return {
    ...(isSource && { source }),
    last,
    foreign: true,
    decode(field, directive, node) {
      const run = prepared(custom.decode, directive, node)
      if (!run) return undefined
      const reader = sentReader(field)
      const hasParts = !isSingle(field) || field.json || field.kind === 'group'
      const step = (rt: Decoding): unknown => {
        // A user's code must not meet a value with refused members in it.
        if (hasParts && rt.value !== undefined && rt.state.faults?.spoil(field, rt.keys)) return undefined
        if (last) addKept(field, rt)
        if (isSource) rt.state.found(field, name, name, new Leaf(directive.args[0] ?? field.wireName, undefined))
        const guarded = new GuardedDecoding(field, rt, reader, last)
        const result = run(guarded)
        return isThenable(result)
          ? rt.state.awaiting(result, `The directive ${name}`).then(() => guarded.ending)
          : guarded.ending
      }
      if (!carriedBy(field).some(({ schema }) => schema)) return step
      // An asynchronous schema may be pending from a source, or from the directive's own `read`.
      const settled = (rt: Decoding, next: () => unknown): unknown =>
        after(settleAll(field, rt), (refused) => refused ?? next())
      return (rt) => settled(rt, () => after(step(rt), (ending) => settled(rt, () => ending)))
    },
    encode(field, directive, node) {
      const run = prepared(custom.encode, directive, node)
      if (!run) return undefined
      const writer = fitsOneText(field) ? oneTextWriter('header', field) : undefined
      const step = (rt: Encoding): unknown => {
        if (last && rt.state.hasFailed(field, rt.keys)) return undefined
        const guarded = new GuardedEncoding(field, rt, writer)
        const result = run(guarded)
        if (!isThenable(result)) return guarded.ending
        result.then(undefined, () => {})
        throw new TypeError(`The encode of the directive ${name} cannot be async`)
      }
      return isSource ? sending(field, name, () => (_, rt) => step(rt)) : step
    },
  }
}
