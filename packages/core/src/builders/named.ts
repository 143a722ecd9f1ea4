import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { builtinDefiner } from '../binding/binder.js'
import { type Internals, internalsOf } from '../binding/internals.js'
import { BindError } from '../errors/bind-error.js'
import { DefinitionError } from '../errors/definition-error.js'
import type { Issue } from '../errors/issue.js'
import type { Field } from '../fields/field.js'
import { after } from '../http/eventually.js'
import { type Declared, wrap } from '../kinds/derived.js'
import type { Schema } from '../schemas/checks.js'
import { Schemas } from '../schemas/schemas.js'

/** The steps of an issue's JSON Pointer, with a number for each index. */
function pathIn(data: unknown, { key }: Issue): PropertyKey[] {
  let holder = data
  return key
    .split('/')
    .slice(1)
    .map((escaped) => {
      const name = escaped.replaceAll('~1', '/').replaceAll('~0', '~')
      const step = Array.isArray(holder) ? Number(name) : name
      holder = (holder as Record<PropertyKey, unknown> | null | undefined)?.[step]
      return step
    })
}

function validate(
  { decoder }: Internals,
  data: unknown,
): StandardSchemaV1.Result<unknown> | Promise<StandardSchemaV1.Result<unknown>> {
  // The decoder would take bytes for a body that is still to be parsed.
  if (data instanceof Uint8Array) return { issues: [{ message: 'The value must be JSON data, not bytes' }] }
  const header = (name: string): string | undefined => (name === 'content-type' ? 'application/json' : undefined)
  return after(
    decoder.decode({ method: 'POST', url: '', header, parsed: { by: '', data: data ?? null } }),
    (outcome) => {
      if (!(outcome instanceof BindError))
        return data === undefined && (outcome as { value: unknown }).value === null
          ? { issues: [{ message: 'The value is required' }] }
          : (outcome as { value: unknown })
      const messageOf = ({ message }: Issue): string =>
        message.replace(/^The body( is required)?(; send it as .*)?/, 'The value$1')
      return { issues: outcome.issues.map((issue) => ({ message: messageOf(issue), path: pathIn(data, issue) })) }
    },
  )
}

const holders: Record<string, string> = { 'draft-2020-12': '$defs', 'draft-07': 'definitions' }

function jsonSchemaOf({ root }: Internals, { target }: StandardJSONSchemaV1.Options): Schema {
  const holder = Object.hasOwn(holders, target) ? holders[target] : undefined
  if (!holder) throw new TypeError(`A named type has no JSON Schema for ${target}; use draft-2020-12 or draft-07`)
  const schemas = new Schemas(`#/${holder}/`)
  const [{ $ref, ...rest }, all] = schemas.components.finish(
    schemas.value(root.type.members[0] as Field, { path: '', isData: true }),
    [],
  )
  const name = ($ref as string).slice(holder.length + 3)
  const isReferred = JSON.stringify(all).includes(`"${$ref}"`)
  const others = Object.entries(all).filter(([each]) => isReferred || each !== name)
  return { ...all[name], ...rest, ...(others.length > 0 && { [holder]: Object.fromEntries(others) }) }
}

/** A builder for the uses of a type, which is also a Standard Schema over JSON data. */
export function namedType(name: string, type: Declared | (() => Declared)): object {
  if (typeof name !== 'string' || name === '')
    throw new DefinitionError('', "t.type needs a name first, as in t.type('Pet', t.object({ … }))")
  const { declaration } = wrap('type', '', () => (typeof type === 'function' ? type() : type)?.declaration, { name })
  const use = (tag?: string): Declared => wrap('type', tag, () => declaration)
  const known: Internals[] = []
  const bound = (reply?: 'server'): Internals => {
    known[+!reply] ??= internalsOf(builtinDefiner()({ value: use('body=json;required') }, {}, reply))
    return known[+!reply] as Internals
  }
  const standard = {
    version: 1,
    vendor: 'reqbind',
    validate: (data: unknown) => validate(bound(), data),
    jsonSchema: {
      input: (options: StandardJSONSchemaV1.Options) => jsonSchemaOf(bound(), options),
      output: (options: StandardJSONSchemaV1.Options) => jsonSchemaOf(bound('server'), options),
    },
  }
  return Object.assign(use, { '~standard': standard })
}
