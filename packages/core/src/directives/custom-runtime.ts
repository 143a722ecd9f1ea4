import { type Context, type Directive, halt, type Node, skip } from '@reqbind/owl'
import { quoted } from '../errors/flaw.js'
import { isList } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import type { TextWriter } from '../formats/text-writing.js'
import { after, type Eventually } from '../http/eventually.js'
import type { RequestSource } from '../http/source.js'
import type { Reader } from '../kinds/read.js'
import { optionOf } from '../kinds/union.js'
import { holdsDeeply, rebuilt } from '../kinds/values.js'
import { append, listOf, type Pair, plainPair } from '../pairs/pair.js'
import type { Decoding } from '../walk/incoming.js'
import type { Encoding } from '../walk/outgoing.js'
import type { DecodeRuntime, EncodeRuntime } from './custom-types.js'
import { requestBuilder } from './request-builder.js'

/** Whether the inferred type says that a field is there. */
const isPromised = ({ role, type, muted, optional, builtins }: Field): boolean =>
  (role !== 'field' && role !== 'member') ||
  (!optional && (type.unsent === 'built' || type.unsent === 'false')) ||
  (!optional &&
    !muted &&
    (type.unsent === 'refused' || ['required', 'nonzero', 'default'].some((name) => builtins.has(name))))

function lacksMember(field: Field, value: unknown): boolean {
  if (value === undefined || value === null) return value === undefined && isPromised(field)
  const { type } = field
  if (type.tag) return lacksMember(optionOf(type, value, undefined) as Field, value)
  if (type.options.length > 0)
    return type.options.every((option) => !holdsDeeply(option, value) || lacksMember(option, value))
  return type.partsOf(value as never).some(([part, , held]) => lacksMember(part, held))
}

/** Reads the parts that are still as they were sent, with none of their directives, since a user's code needs them whole. */
export function readWhole({ type, settings }: Field, rt: Decoding): Eventually<undefined> {
  if (!type.join || rt.handDown === undefined || typeof rt.value !== 'object') return undefined
  const { state } = rt
  state.isBare = true
  return after(rt.descend(undefined, settings.namespaces.readers), () => {
    state.isBare = false
    rt.handDown = undefined
    return undefined
  })
}

/** owl's runtime as a user's executor sees it. Its methods are bound, so that they can be destructured. */
class Guarded<Rt extends Decoding | Encoding> {
  readonly type: string
  readonly args: readonly string[]
  readonly node: Node
  /** What the executor's end means for the field's other directives. */
  ending: typeof halt | typeof skip | undefined = undefined

  constructor(
    protected readonly field: Field,
    readonly directive: Directive,
    protected readonly rt: Rt,
  ) {
    this.type = field.type.builder
    this.args = directive.args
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
      throw this.mismatch(value === null ? 'null' : typeof value)
    rt.value = this.adopt(value)
    rt.handDown = undefined
  }

  protected adopt(value: unknown): unknown {
    return value
  }

  protected mismatch(why: string): TypeError {
    const { field, directive, node } = this
    return new TypeError(
      `The directive ${directive.name} set ${node.path}, a t.${field.type.builder}, to a value that does not fit it (${why})`,
    )
  }

  readonly fail = (message: string): void => {
    const { rt, value } = this
    rt.state.refuse(rt, quoted(message, value), this.directive.name)
    this.ending ??= halt
  }
}

export class GuardedDecoding extends Guarded<Decoding> implements DecodeRuntime {
  /** What `read` began, and an asynchronous schema has yet to finish. */
  reading: Promise<unknown> | undefined = undefined

  constructor(
    field: Field,
    directive: Directive,
    rt: Decoding,
    private readonly reader: Reader,
    private readonly isLast: boolean,
  ) {
    super(field, directive, rt)
  }

  protected override adopt(value: unknown): unknown {
    const { field } = this
    // The members' directives are still to write into it, and the app may share it between requests.
    if (!this.isLast) return rebuilt(field, value)
    if (value !== undefined && lacksMember(field, value)) throw this.mismatch('it lacks a member')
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
    const { field, rt, directive, node } = this
    if (this.isLast && field.type.join && field.type.parts.length > 0)
      throw new TypeError(`${directive.name} is last, so it cannot read ${node.path}, whose parts would go unchecked`)
    const key = directive.args[0] ?? field.wireName
    const texts = [text].flat()
    const sent =
      isList(field) && texts.length > 1
        ? listOf(key, texts)
        : texts.reduce<Pair | undefined>((first, each) => append(first, plainPair(key, each)), undefined)
    if (!sent) return
    const earlier = rt.value
    rt.state.from(field, directive.name, directive.name, sent)
    const done = after(this.reader(sent as never, rt), (ending) => {
      if (ending === skip) this.ending = skip
      if (rt.value === undefined) rt.value = earlier
      return readWhole(field, rt)
    })
    if (!(done instanceof Promise)) return
    // The executor may throw before this is awaited.
    done.catch(() => {})
    this.reading = done
  }
}

export class GuardedEncoding extends Guarded<Encoding> implements EncodeRuntime {
  constructor(
    field: Field,
    directive: Directive,
    rt: Encoding,
    private readonly writer: TextWriter | undefined,
  ) {
    super(field, directive, rt)
  }

  get request(): EncodeRuntime['request'] {
    return requestBuilder(this.rt)
  }

  readonly text = (): string => {
    if (!this.writer) throw new TypeError(`${this.node.path} has no single text; give it coder=json`)
    return this.value === undefined ? '' : (this.writer(this.value, this.rt, undefined) ?? '')
  }
}
