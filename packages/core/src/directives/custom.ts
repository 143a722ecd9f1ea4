import { type Context, type Directive, type Executor, halt, type Node, skip } from '@reqbind/owl'
import { Misfit } from '../errors/misfit.js'
import { holdsDeeply } from '../fields/holds.js'
import { type FieldSpec, isItem, isList, isSingle } from '../fields/spec.js'
import type { Decoding } from '../reading/incoming.js'
import type { Reader } from '../reading/reader.js'
import { sentReader } from '../reading/sent-reader.js'
import { Leaf, listOf, type Sent } from '../request/sent.js'
import type { RequestSource } from '../request/source.js'
import type { Writer } from '../writing/data-writer.js'
import type { Encoding } from '../writing/outgoing.js'
import type { CustomDirective, DecodeRuntime, EncodeRuntime } from './custom-types.js'
import type { DirectiveDefinition } from './definition.js'
import { requestBuilder } from './request-builder.js'
import { sending } from './source.js'
import { fitsOneText, oneTextWriter } from './text-sources.js'

/** owl's runtime as a user's executor sees it. Its methods are bound, so that they can be destructured. */
class Guarded<Rt extends Decoding | Encoding> {
  readonly type: string
  readonly directive: Directive
  readonly args: readonly string[]
  readonly node: Node
  /** What the executor's end means for the field's other directives. */
  ending: typeof halt | typeof skip | undefined = undefined

  constructor(
    protected readonly field: FieldSpec,
    protected readonly rt: Rt,
  ) {
    this.type = field.type
    this.directive = rt.directive
    this.args = rt.args
    this.node = rt.node
  }

  get context(): Context {
    return this.rt.context
  }

  get value(): unknown {
    return this.rt.value === skip ? undefined : this.rt.value
  }

  set value(value: unknown) {
    const { field, rt } = this
    if (value === rt.value) return
    const isPromised = isItem(field) || ['required', 'nonzero', 'default'].some((name) => field.argsOf(name))
    if (value === undefined ? isPromised && this.value !== undefined : !holdsDeeply(field, value)) {
      const given = value === null ? 'null' : typeof value
      throw new TypeError(
        `The directive ${this.directive.name} set ${field.path}, a t.${field.type}, to a value that does not fit it (${given})`,
      )
    }
    rt.value = value
  }

  readonly fail = (message: string): void => {
    const { field, rt, value } = this
    rt.state.report(field, rt.keys, new Misfit('constraint', message), { directive: this.directive.name, value })
    this.ending ??= halt
  }
}

class GuardedDecoding extends Guarded<Decoding> implements DecodeRuntime {
  constructor(
    field: FieldSpec,
    rt: Decoding,
    private readonly reader: Reader<Sent>,
  ) {
    super(field, rt)
  }

  get request(): RequestSource {
    const { request, options } = this.rt.state
    if (!options.params) return request
    const { method, url, body, parsed } = request
    return { method, url, body, parsed, params: options.params, header: (name) => request.header(name) }
  }

  readonly read = (text: string | readonly string[] | null | undefined): void => {
    if (text === undefined || text === null) return
    const { field, rt, directive } = this
    const key = directive.args[0] ?? field.wireName
    const texts = [text].flat()
    const sent =
      isList(field) && texts.length > 1
        ? listOf(key, texts)
        : texts.reduce<Leaf | undefined>((last, each) => new Leaf(key, each, last), undefined)
    if (!sent) return
    rt.state.found(field, directive.name, directive.name, sent)
    const value = this.reader(sent, rt)
    if (value !== undefined) rt.value = value
    if (value === skip) this.ending = skip
  }
}

class GuardedEncoding extends Guarded<Encoding> implements EncodeRuntime {
  constructor(
    field: FieldSpec,
    rt: Encoding,
    private readonly writer: Writer<string | undefined> | undefined,
  ) {
    super(field, rt)
  }

  get request(): EncodeRuntime['request'] {
    return requestBuilder(this.field, this.rt)
  }

  readonly text = (): string => {
    if (!this.writer) throw new TypeError(`${this.field.path} has no single text; give it coder=json`)
    return this.value === undefined ? '' : (this.writer(this.value, this.rt) ?? '')
  }
}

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
  return {
    ...(isSource && { source }),
    foreign: true,
    decode(field, directive, node) {
      const run = prepared(custom.decode, directive, node)
      if (!run) return undefined
      const reader = sentReader(field)
      const hasParts = !isSingle(field) || field.json
      return (rt) => {
        // A user's code must not meet a value with unread members in it.
        if (hasParts && rt.value !== undefined && rt.state.faults?.spoil(field, rt.keys)) return undefined
        if (isSource) rt.state.found(field, name, name, new Leaf(directive.args[0] ?? field.wireName, undefined))
        const guarded = new GuardedDecoding(field, rt, reader)
        const result = run(guarded)
        return isThenable(result)
          ? rt.state.awaiting(result, `The directive ${name}`).then(() => guarded.ending)
          : guarded.ending
      }
    },
    encode(field, directive, node) {
      const run = prepared(custom.encode, directive, node)
      if (!run) return undefined
      const writer = fitsOneText(field) ? oneTextWriter('header', field) : undefined
      const step = (rt: Encoding): unknown => {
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
