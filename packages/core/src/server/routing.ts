import { type Api, pathOfRoute } from '../api/route.js'
import { DefinitionError } from '../errors/definition-error.js'
import { isObject } from '../http/objects.js'
import { matchSegment, placeholders, splitUrl } from '../http/path.js'
import { decodePercent } from '../http/percent.js'
import type { RequestSource } from '../http/source.js'
import { Operation, withOverrides } from './operation.js'

// Routers differ in what a pattern can say. All of them know plain segments and whole-segment parameters, so that is
// all they are given, and what is finer is told apart here.

interface Segment {
  readonly template: string
  /** The placeholder that is the whole segment. */
  readonly name: string | undefined
  /** Every router takes it as plain text. */
  readonly isPlain: boolean
  /** 0 for text, 1 for text and placeholders, and 2 for a placeholder alone. The lower is tried first. */
  readonly rank: number
}

function segmentOf(template: string): Segment {
  const [first] = `/${template}`.matchAll(placeholders)
  const name = first?.[0] === template ? (first[1] ?? first[2] ?? first[3]) : undefined
  return { template, name, isPlain: /^[\w.~-]*$/.test(template), rank: name ? 2 : first ? 1 : 0 }
}

interface Candidate<Middleware> {
  readonly operation: Operation<Middleware>
  readonly segments: readonly Segment[]
  /** The pairs that the route's own path has, as in `/items?beta=true`. */
  readonly query: readonly [string, string][]
  readonly fragment: string
}

function bySpecificity(
  { segments: a, query: ours }: Candidate<unknown>,
  { segments: b, query: theirs }: Candidate<unknown>,
): number {
  const ranks = a.map(({ rank }, at) => rank - (b[at]?.rank ?? rank))
  const lengthOf = (segments: readonly Segment[]): number =>
    segments.map(({ template }) => `/${template}`.replace(placeholders, '')).join('').length
  return a.length - b.length || ranks.find(Boolean) || lengthOf(b) - lengthOf(a) || theirs.length - ours.length
}

/** One pattern for a router, with the operations that a request for it may be meant for. */
export class Pattern<Middleware = unknown> {
  readonly method: string
  /** Plain segments and `:name` parameters alone. */
  readonly path: string
  readonly operations: readonly Operation<Middleware>[]
  /** The parameter of each segment that has one. */
  readonly names: readonly (string | undefined)[]
  /** The router's match is the last word, and its parameters are the placeholders. */
  private readonly isDirect: boolean

  constructor(private readonly candidates: readonly Candidate<Middleware>[]) {
    const { operation, segments, query } = candidates[0] as Candidate<Middleware>
    this.method = operation.method
    this.operations = candidates.map((candidate) => candidate.operation)
    this.names = segments.map(({ name, isPlain }, at) =>
      isPlain ? undefined : name && /^[A-Za-z]\w*$/.test(name) ? name : `_${at}`,
    )
    this.path = segments.map(({ template }, at) => (this.names[at] ? `:${this.names[at]}` : template)).join('/')
    this.isDirect =
      candidates.length === 1 && query.length === 0 && segments.every(({ name }, at) => name === this.names[at])
  }

  /** The operation that a request is for, and the request with that operation's parameters. Undefined if there is none. */
  pick<Source extends RequestSource>(request: Source): [operation: Operation<Middleware>, request: Source] | undefined {
    if (this.isDirect) return [this.operations[0] as Operation<Middleware>, request]
    const sent = new URLSearchParams(splitUrl(request.url).query)
    for (const { operation, segments, query } of this.candidates) {
      const found = new Map<string, string>()
      const fits = segments.every(({ template, rank }, at) => {
        const text = this.names[at] && String(request.params?.[this.names[at]] ?? '')
        return (
          text === undefined ||
          (rank === 0 ? text === (decodePercent(template) ?? template) : matchSegment(template, text, found))
        )
      })
      if (fits && query.every(([key, value]) => sent.getAll(key).includes(value)))
        return [operation, withOverrides(request, { params: { ...request.params, ...Object.fromEntries(found) } })]
    }
    return undefined
  }
}

/** Plain text before a parameter, from the left. HEAD comes first, since a router may answer it with a GET route. */
function byPlainness(a: Pattern<unknown>, b: Pattern<unknown>): number {
  const steps = a.names.map((name, at) => +Boolean(name) - +Boolean(b.names[at]))
  return a.names.length - b.names.length || steps.find(Boolean) || +(b.method === 'HEAD') - +(a.method === 'HEAD')
}

/** Splits the last arguments of `mount`, whose options may be left out. */
export function argumentsOf<Options extends object>(
  first: unknown,
  second: unknown,
): [options: Partial<Options> & { authenticate?: object }, handlers: object] {
  const [options, handlers] = second === undefined ? [{}, first] : [first ?? {}, second]
  if (!isObject(options) || !isObject(handlers))
    throw new DefinitionError(
      '',
      'After the routes come the options, which may be left out, and then an object of handlers',
    )
  return [options as Partial<Options>, handlers]
}

/** Checks a table and its handlers, and gives its patterns in the order to try them: `/pets/mine` before `/pets/{id}`. */
export function patternsOf<Middleware>(
  api: Api,
  authenticate: object | undefined,
  handlers: object,
): Pattern<Middleware>[] {
  const candidates = Object.entries(api).map(([name, route]): Candidate<Middleware> => {
    const operation = new Operation<Middleware>(name, route, authenticate, handlers)
    const { query, fragment } = splitUrl(pathOfRoute(name, route))
    return {
      operation,
      segments: operation.path.split('/').map(segmentOf),
      query: [...new URLSearchParams(query)],
      fragment,
    }
  })
  const groups = new Map<string, Candidate<Middleware>[]>()
  const taken = new Map<string, string>()
  for (const candidate of candidates.sort(bySpecificity)) {
    const { operation, segments, query, fragment } = candidate
    const { name, method, path } = operation
    const shape = `${method} ${path.replace(placeholders, '{}')}?${query}${fragment}`
    if (taken.has(shape)) throw new DefinitionError(name, `${taken.get(shape)} is also ${method} ${path}`)
    taken.set(shape, name)
    const key = `${method} ${segments.map(({ template, isPlain }) => (isPlain ? template : ':')).join('/')}`
    groups.set(key, [...(groups.get(key) ?? []), candidate])
  }
  return Array.from(groups.values(), (group) => new Pattern(group)).sort(byPlainness)
}
