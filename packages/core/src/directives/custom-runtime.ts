import { type Context, type Directive, halt, type Node, skip } from '@reqbind/owl'
import { Misfit } from '../errors/misfit.js'
import { holdsDeeply } from '../fields/holds.js'
import { rebuild } from '../fields/rebuild.js'
import { entriesOf, type FieldSpec, isItem, isList, isMuted, memberOf } from '../fields/spec.js'
import type { Decoding } from '../reading/incoming.js'
import type { Reader } from '../reading/reader.js'
import { Leaf, listOf, type Sent } from '../request/sent.js'
import type { RequestSource } from '../request/source.js'
import type { Writer } from '../writing/data-writer.js'
import type { Encoding } from '../writing/outgoing.js'
import type { DecodeRuntime, EncodeRuntime } from './custom-types.js'
import { requestBuilder } from './request-builder.js'

/** Whether the inferred type says that a field is there. */
const isPromised = (field: FieldSpec): boolean =>
  isItem(field) ||
  ['group', 'checkbox', 'present'].includes(field.kind) ||
  (!isMuted(field) && ['required', 'nonzero', 'default'].some((name) => field.argsOf(name)))

function lacksMember(field: FieldSpec, value: unknown): boolean {
  if (value === undefined) return isPromised(field)
  const { item, members } = field
  if (value === null) return false
  return item
    ? entriesOf(value).some(([, held]) => lacksMember(item, held))
    : members.some((member) => lacksMember(member, memberOf(value, member)))
}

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
    if (value === undefined ? isPromised(field) && this.value !== undefined : !holdsDeeply(field, value))
      throw this.misfit(value === null ? 'null' : typeof value)
    rt.value = this.adopt(value)
  }

  protected adopt(value: unknown): unknown {
    return value
  }

  protected misfit(why: string): TypeError {
    const { field, directive } = this
    return new TypeError(
      `The directive ${directive.name} set ${field.path}, a t.${field.type}, to a value that does not fit it (${why})`,
    )
  }

  readonly fail = (message: string): void => {
    const { field, rt, value } = this
    rt.state.report(field, rt.keys, new Misfit('constraint', message), { directive: this.directive.name, value })
    this.ending ??= halt
  }
}

export class GuardedDecoding extends Guarded<Decoding> implements DecodeRuntime {
  constructor(
    field: FieldSpec,
    rt: Decoding,
    private readonly reader: Reader<Sent>,
    private readonly isLast: boolean,
  ) {
    super(field, rt)
  }

  protected override adopt(value: unknown): unknown {
    const { field } = this
    // The members' directives are still to write into it, and the app may share it between requests.
    if (!this.isLast) return rebuild(field, value, [], (_, leaf) => leaf)
    if (value !== undefined && lacksMember(field, value)) throw this.misfit('it lacks a member')
    return value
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
    if (this.isLast && (field.item || field.members.length > 0))
      throw new TypeError(`${directive.name} is last, so it cannot read ${field.path}, whose parts would go unchecked`)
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

export class GuardedEncoding extends Guarded<Encoding> implements EncodeRuntime {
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
