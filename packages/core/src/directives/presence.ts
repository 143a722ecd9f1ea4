import { halt, skip } from '@reqbind/owl'
import { anyOf } from '../errors/issue.js'
import { Misfit } from '../errors/misfit.js'
import { isEmpty, isObject } from '../fields/holds.js'
import { type FieldSpec, memberOf, type Source } from '../fields/spec.js'
import type { Decoding } from '../reading/incoming.js'
import type { Encoding } from '../writing/outgoing.js'
import { formatsOf } from './body.js'
import { type DirectiveDefinition, type Directives, withoutArguments } from './definition.js'

function valueIn(target: object, field: FieldSpec): unknown {
  if (!field.parent) return target
  const holder = field.depth === 0 ? valueIn(target, field.parent) : undefined
  return isObject(holder) ? memberOf(holder, field) : undefined
}

/** Whether an unsent field keeps the value that it has in `decodeInto`'s target. */
export function isKept(field: FieldSpec, { state: { target } }: Decoding): boolean {
  const value = target && valueIn(target, field)
  return value !== undefined && !(field.argsOf('nonzero') && (value === null || isEmpty(value)))
}

function fillFrom(kept: unknown, field: FieldSpec, value: unknown): void {
  if (!isObject(kept) || !isObject(value)) return
  for (const member of field.members) {
    const [own, old] = [memberOf(value, member), memberOf(kept, member)]
    if (own !== undefined) fillFrom(old, member, own)
    else if (old !== undefined) value[member.name] = old
  }
}

/** Completes an object with the members that it keeps in `decodeInto`'s target, for a rule that must hold of the result. */
export function addKept(field: FieldSpec, { state: { target }, value }: Decoding): void {
  if (target) fillFrom(valueIn(target, field), field, value)
}

const placeNames: Record<string, string> = {
  query: 'query parameter',
  header: 'header',
  cookie: 'cookie',
  path: 'path parameter',
  form: 'form field',
  postform: 'form field',
}

function placeOf(field: FieldSpec, { name, keys, builtin }: Source): string {
  if (!builtin) return [name, ...keys.filter((key) => key !== field.wireName)].join(' ')
  if (name !== 'body') return `the ${placeNames[name]} ${anyOf(keys)}`
  return anyOf(formatsOf(field).flatMap(({ mediaTypes }) => mediaTypes))
}

function missing(field: FieldSpec): Misfit {
  const places = field.sources.map((source) => placeOf(field, source)).join(', or as ')
  return new Misfit('required', places ? `is required; send it as ${places}` : 'is required')
}

function zeroMisfit(value: unknown): Misfit {
  const predicate =
    value === false ? 'must be true' : value === 0 || value === 0n ? 'must not be 0' : 'must not be empty'
  return new Misfit('constraint', predicate, 'nonzero')
}

function demanding(name: 'required' | 'nonzero'): DirectiveDefinition {
  const refuse = (field: FieldSpec, rt: Decoding | Encoding, misfit: Misfit): typeof halt => {
    rt.state.report(field, rt.keys, misfit, { directive: name, value: rt.value })
    return halt
  }
  const checkZero = (field: FieldSpec, rt: Decoding | Encoding): unknown =>
    name === 'nonzero' && (rt.value === null || isEmpty(rt.value)) ? refuse(field, rt, zeroMisfit(rt.value)) : undefined

  return {
    describe: withoutArguments(name),
    suits: ({ kind }) => kind !== 'group',
    followsSources: true,
    onlyIfUnset: name === 'required',
    decode(field) {
      const misfit = missing(field)
      return (rt) =>
        rt.value !== undefined ? checkZero(field, rt) : isKept(field, rt) ? skip : refuse(field, rt, misfit)
    },
    encode(field) {
      const misfit = new Misfit('required', 'is required')
      const hasDefault = field.argsOf('default') !== undefined
      return (rt) => {
        const isSent = field.kind === 'present' ? rt.value === true : rt.value !== undefined
        return isSent ? checkZero(field, rt) : hasDefault ? undefined : refuse(field, rt, misfit)
      }
    },
  }
}

export const presence: Directives = { required: demanding('required'), nonzero: demanding('nonzero') }
