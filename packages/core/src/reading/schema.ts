import { skip } from '@reqbind/owl'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { cut } from '../errors/issue.js'
import { Misfit } from '../errors/misfit.js'
import { rebuild } from '../fields/rebuild.js'
import type { FieldSpec } from '../fields/spec.js'
import type { Decoding, Reading } from './incoming.js'
import { ownerOf } from './locate.js'
import type { Reader } from './reader.js'
import { mayShow } from './wording.js'

/** A schema's message may list keys that the client chose. */
const longestMessage = 500

type Result = StandardSchemaV1.Result<unknown>

/** Stands in for the output of an asynchronous schema until the walk reaches its field and awaits it. */
class PendingSchema {
  constructor(
    readonly result: Promise<Result>,
    readonly input: unknown,
  ) {
    // A refusal elsewhere may end the decode before this is awaited.
    result.catch(() => {})
  }
}

/** Valibot and ArkType end their messages with the value they were given. */
function withoutValue(message: string, value: unknown, isSecret: boolean): string {
  const bare = message.replace(/(?: but received |: Received | \(was (?!missing\)))[\s\S]*$/, '')
  const text = typeof value === 'object' ? '' : String(value ?? '')
  const quotes =
    text !== '' && (isSecret ? bare.includes(text) : bare.includes(`"${text}"`) || bare.includes(`'${text}'`))
  return quotes ? 'the schema refused it' : bare
}

function settleSchema(field: FieldSpec, result: Result, input: unknown, rt: Reading, directive?: string): unknown {
  if (!result.issues) return result.value
  const isSecret = !ownerOf(field).sources.every(({ name }) => mayShow(field, name === 'postform' ? 'form' : name))
  const issues = result.issues.length > 0 ? result.issues : [{ message: 'the schema refused it' }]
  for (const issue of issues) {
    const below = Array.from(issue.path ?? [], (step) => (typeof step === 'object' ? step.key : step))
    const value = below.reduce((holder, step) => (holder as Record<PropertyKey, unknown> | undefined)?.[step], input)
    const misfit = new Misfit(
      'constraint',
      `is not valid: ${withoutValue(cut(issue.message, longestMessage), value, isSecret)}`,
      undefined,
      issue,
    )
    rt.state.report(field, rt.keys, misfit, { below, value, ...(directive && { directive }) })
  }
  return skip
}

/** Hands raw text or parsed data to a field's schema. With no schema, the input is the value. */
export function schemaReader(field: FieldSpec): Reader<unknown> {
  const standard = field.schema?.['~standard']
  if (!standard) return (input) => input
  return (input, rt) => {
    const result = standard.validate(input)
    return result instanceof Promise ? new PendingSchema(result, input) : settleSchema(field, result, input, rt)
  }
}

/**
 * Awaits the asynchronous schemas in a field's value, if there are any, and puts their results in their places. The
 * promise gives `skip` if the field's own schema refused it.
 */
export function settleAll(field: FieldSpec, rt: Decoding): Promise<typeof skip | undefined> | undefined {
  const pending: PendingSchema[] = []
  const note = (_: FieldSpec, leaf: unknown): unknown => leaf instanceof PendingSchema && pending.push(leaf)
  rebuild(field, rt.value, rt.keys, note)
  if (pending.length === 0) return undefined
  const all = Promise.all(pending.map(({ result }) => result))
  return rt.state.awaiting(all, `The schema of ${field.path}`).then((results) => {
    let next = 0
    rt.value = rebuild(field, rt.value, rt.keys, (part, leaf) =>
      leaf instanceof PendingSchema ? settleSchema(part, results[next++] as Result, leaf.input, rt, 'schema') : leaf,
    )
    return rt.value === skip ? skip : undefined
  })
}
