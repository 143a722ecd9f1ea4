import { ResolveError } from '@reqbind/owl'
import { isFlaw } from '../errors/flaw.js'
import { Mistake } from '../errors/mistake.js'
import { Refusal } from '../errors/refusal.js'
import { isList, isPacked, isSingle, layoutOf } from '../fields/facts.js'
import { Field } from '../fields/field.js'
import { textReading } from '../formats/text-reading.js'
import { readerOf } from '../kinds/read.js'
import { treeOf } from '../kinds/tree.js'
import { listOf, type Pair, plainPair } from '../pairs/pair.js'
import { type Decoding, Incoming, noRequest, Reads } from '../walk/incoming.js'

// The arguments of `default` and `example` are read as a query's values are.

/** The function gives the arguments as the pairs that a client would send. */
export function pairsOf(field: Field, directive: string, args: readonly string[]): () => Pair {
  const takesList = isList(field) || field.type.options.some(isList)
  if (!takesList && !isSingle(field) && layoutOf(field) !== 'options' && !field.nested)
    throw new Mistake(`${directive} takes no value for t.${field.type.builder} without coder=json`)
  if (!takesList && args.length > 1)
    throw new Mistake(`${directive} takes one value; put one that holds a comma in single quotes`)
  const key = `the ${directive}`
  return () => (args.length > 1 ? listOf(key, args) : plainPair(key, args[0]))
}

/** The function reads the arguments as a value of the field, afresh and with no directive run. It gives a promise for an async schema. */
export function literalOf(field: Field, directive: string, args: readonly string[]): () => unknown {
  const pairs = pairsOf(field, directive, args)
  const { type, settings } = field
  const plain =
    type.scalar && !type.scalar.isCustom && !isPacked(field) && args[0] ? type.scalar.parse(args[0]) : undefined
  if (plain !== undefined && typeof plain !== 'object' && !isFlaw(plain)) return () => plain

  const read = readerOf(field, textReading)
  const decode = () => (rt: Decoding) => {
    const sent = pairs()
    rt.state.from(alone, directive, directive, sent)
    return read(sent as never, rt)
  }
  const steps = [{ name: '__item', args: [], decode }]
  const alone: Field = Object.assign(new Field(settings, '', 'field'), field, {
    name: 'value',
    role: 'field',
    sources: [],
    message: undefined,
    secret: false,
    steps,
  })
  const plan = treeOf([alone], { generateCode: false, lazy: true }).prepare({ namespace: settings.namespaces.readers })

  return () => {
    const state = new Incoming(settings, new Reads(), noRequest, {}, true, undefined)
    state.isBare = true
    let result: { value?: unknown } | Promise<unknown>
    try {
      result = plan.resolve({}, { state }, true)
    } catch (error) {
      const cause = error instanceof ResolveError ? error.cause : error
      throw cause instanceof Refusal ? new Mistake(`the ${directive} does not fit: ${cause.issue.message}`) : cause
    }
    if (result instanceof Promise) return result.catch(() => {})
    const [issue] = state.issues()
    if (issue || result.value === undefined)
      throw new Mistake(`the ${directive} does not fit: ${issue?.message ?? 'it is blank'}`)
    return result.value
  }
}
