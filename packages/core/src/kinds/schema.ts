import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Flaw, quoted } from '../errors/flaw.js'
import { cut, mostIssues } from '../errors/issue.js'
import type { Field } from '../fields/field.js'
import type { Decoding } from '../walk/incoming.js'
import { mayShow } from '../walk/wording.js'
import { Later } from './kind.js'

// Hands what was sent to a Standard Schema.

/** A schema's message may list keys that the client chose. */
const longestMessage = 500

/** Awaiting one schema takes as long as reading this many numbers. */
const awaitedWeight = 200

/** Valibot and ArkType end their messages with the value they were given. */
function withoutValue(message: string, value: unknown, isCredential: boolean): string {
  const bare = message.replace(/(?: but received |: Received | \(was (?!missing\)))[\s\S]*$/, '')
  const text = typeof value === 'object' ? '' : String(value ?? '')
  const quotes =
    text !== '' && (isCredential ? bare.includes(text) : bare.includes(`"${text}"`) || bare.includes(`'${text}'`))
  return quotes ? 'the schema refused it' : bare
}

function outcomeOf(result: StandardSchemaV1.Result<unknown>, input: unknown, isCredential: boolean): unknown {
  if (!result.issues) return result.value
  const issues = result.issues.length > 0 ? result.issues.slice(0, mostIssues) : [{ message: 'the schema refused it' }]
  const [first, ...others] = issues.map((issue: StandardSchemaV1.Issue) => {
    const below = Array.from(issue.path ?? [], (step) => (typeof step === 'object' ? step.key : step))
    const value = below.reduce((holder, step) => (holder as Record<PropertyKey, unknown> | undefined)?.[step], input)
    return quoted(
      `is not valid: ${withoutValue(cut(issue.message, longestMessage), value, isCredential)}`,
      value,
      below,
      issue,
    )
  })
  return Object.assign(first as Flaw, { others })
}

/** The function gives the schema's output, a `Flaw`, or a `Later` of one of those. */
export function validator(field: Field, schema: StandardSchemaV1): (input: unknown, rt: Decoding) => unknown {
  const standard = schema['~standard']
  return (input, rt) => {
    const { state } = rt
    const isCredential = !mayShow(field, state.origin?.source ?? 'body')
    const result = standard.validate(input)
    if (!(result instanceof Promise)) return outcomeOf(result, input, isCredential)
    const outcome = result.then((settled) => outcomeOf(settled, input, isCredential))
    // A refusal may end the decode before this is awaited.
    outcome.catch(() => {})
    // Encoding promises nothing of what a schema makes of its input.
    if (state.isVerifying) return input
    state.spend(awaitedWeight)
    return new Later(
      state.mayWait ? outcome : state.awaiting(outcome, `The schema of ${field.secret ? field.name : rt.path}`),
      'schema',
    )
  }
}
