import { builtinDefiner } from '../binding/binder.js'
import { type Internals, internalsOf, isBinding } from '../binding/internals.js'
import { unwrap } from '../binding/unwrap.js'
import { DefinitionError } from '../errors/definition-error.js'
import { naming } from '../errors/mistake.js'
import { sourcedIn } from '../fields/facts.js'
import { type Declared, wrap } from '../kinds/derived.js'
import type { Route } from './route.js'

type Side = 'server' | 'client'

/** One declared reply. A field is bound as the one field, `data`, of a binding. */
export interface Output {
  /** A status, `4XX` or `default`. */
  readonly key: string
  /** Undefined for a reply with nothing in it. */
  readonly internals: Internals | undefined
  readonly isField: boolean
}

export const hasNoBody = (status: number): boolean => status === 204 || status === 205 || status === 304

/** A field is the whole body, and must be there. It takes its formats and codecs from the binder of the route's input. */
export function bindField(field: Declared, { input }: Route, side: Side): Internals {
  const { directives, declaration, nullable } = naming('data', () => unwrap(field?.declaration, () => false))
  const hasBody = directives.some(({ name }) => name === 'body')
  // Null is a JSON value like any other here, since the body is never absent.
  const inner =
    declaration.type === 'unknown' && !nullable && directives.length === 0
      ? wrap('nullable', '', () => field.declaration, { nullable: true })
      : field
  const fields = { data: wrap('output', hasBody ? 'required' : 'body;required', () => inner.declaration) }
  return internalsOf(input ? internalsOf(input).forReply(side, fields) : builtinDefiner()(fields, {}, side))
}

function outputOf(key: string, declared: unknown, route: Route, side: Side): Output {
  if (!/^(?:[1-5](?:\d\d|XX)|default)$/.test(key))
    throw new DefinitionError('', "it must be a status, such as 200, or '4XX' or 'default'")
  if (declared === null) return { key, internals: undefined, isField: false }
  const isField = !isBinding(declared)
  const internals = isBinding(declared)
    ? internalsOf(internalsOf(declared).forReply(side))
    : bindField(declared as Declared, route, side)
  for (const { name, sources } of sourcedIn(internals.root)) {
    const wrong = sources.find((source) => !source.builtin || !/^(?:header|body|json)$/.test(source.name))
    if (wrong) throw new DefinitionError(name, `a reply has no ${wrong.name}; its sources are header, body and json`)
  }
  if (hasNoBody(Number(key)) && internals.reads.bodyFields.size > 0)
    throw new DefinitionError('', 'this status has no body; write null, or a binding of headers')
  return { key, internals, isField }
}

/** The replies of a route. */
export class Outputs {
  readonly all: ReadonlyMap<string, Output>

  constructor(name: string, route: Route, side: Side) {
    const entries = Object.entries(route.output ?? {}).map(([key, declared]): [string, Output] => {
      try {
        return [key, outputOf(key, declared, route, side)]
      } catch (cause) {
        if (!(cause instanceof DefinitionError)) throw cause
        const { field, message } = cause
        throw new DefinitionError(
          `${name}.output.${key}${field && `.${field}`}`,
          field ? message.slice(field.length + 2) : message,
          { cause },
        )
      }
    })
    this.all = new Map(entries)
  }

  /** The status itself outranks its class, and that the default. */
  for(status: number): Output | undefined {
    const { all } = this
    return all.get(`${status}`) ?? all.get(`${Math.floor(status / 100)}XX`) ?? all.get('default')
  }
}
