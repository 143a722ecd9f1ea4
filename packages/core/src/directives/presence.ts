import { halt, skip } from '@reqbind/owl'
import { formTypes } from '../bodies/read-form.js'
import { Flaw } from '../errors/flaw.js'
import { anyOf } from '../errors/issue.js'
import type { Field, Source } from '../fields/field.js'
import { isEmpty, isObject, memberOf } from '../http/objects.js'
import type { Decoding, Incoming } from '../walk/incoming.js'
import type { Walking } from '../walk/progress.js'
import { trailOf } from '../walk/trail.js'
import { bodiesOf } from './body.js'
import { checkNoArguments, type DirectiveDefinition, type Directives, type Scope, type Work } from './definition.js'

/** The current field's value in `decodeInto`'s target. Only objects are merged, so nothing in a list or a union has one. */
function keptValue(rt: Decoding): unknown {
  let value: unknown = rt.state.target
  for (const { field } of value ? trailOf(rt.place) : [])
    value =
      isObject(value) && (field.role === 'field' || field.role === 'member') ? memberOf(value, field.name) : undefined
  return value
}

/** Whether an unsent field keeps the value that it has in `decodeInto`'s target. */
export function isKept(field: Field, rt: Decoding): boolean {
  const value = rt.state.target && keptValue(rt)
  return value !== undefined && !(field.builtins.has('nonzero') && (value === null || isEmpty(value)))
}

function fillFrom(kept: unknown, field: Field, value: unknown): void {
  if (!isObject(kept) || !isObject(value)) return
  for (const member of field.type.members) {
    const [own, old] = [memberOf(value, member.name), memberOf(kept, member.name)]
    if (own !== undefined) fillFrom(old, member, own)
    else if (old !== undefined) value[member.name] = old
  }
}

/** Completes an object with the members that it keeps in `decodeInto`'s target, for a rule that must hold of the result. */
export function addKept(rt: Decoding): void {
  if (rt.state.target) fillFrom(keptValue(rt), rt.node.meta as Field, rt.value)
}

const placeNames: Record<string, string> = {
  query: 'query parameter',
  header: 'header',
  cookie: 'cookie',
  path: 'path parameter',
  form: 'form field',
  postform: 'form field',
  json: 'JSON member',
}

function placeOf(field: Field, { name, keys, builtin }: Source, scope: Scope): string {
  if (!builtin) return [name, ...keys.filter((key) => key !== field.wireName)].join(' ')
  if (name !== 'body')
    return `the ${placeNames[name]} ${anyOf(field.inline && field.type.names.size > 0 ? [...field.type.names.keys()] : keys)}`
  return anyOf(bodiesOf(field, scope.formats).flatMap(({ mediaTypes }) => mediaTypes))
}

/** Why a body that was sent did not give a field its value, if there is a reason. */
function causeIn({ sources }: Field, state: Incoming): string {
  const { request } = state
  const names = sources.filter(({ builtin }) => builtin).map(({ name }) => name)
  const hasBody = Number(request.header('content-length')) > 0 || Boolean(request.header('transfer-encoding'))
  if (!hasBody || !names.some((name) => /^(?:body|json|form|postform)$/.test(name))) return ''
  if (request.method === 'GET' || request.method === 'HEAD')
    return `; the body of a ${request.method} request is not read`
  const needsForm = !names.includes('body') && !names.includes('json')
  return needsForm && !formTypes.accepts(state.body().type.essence)
    ? ", and the body's Content-Type is not a form's"
    : ''
}

function zeroFlaw(value: unknown): Flaw {
  const predicate =
    value === false ? 'must be true' : value === 0 || value === 0n ? 'must not be 0' : 'must not be empty'
  return new Flaw('constraint', predicate, 'nonzero')
}

const required = /* @__PURE__ */ new Flaw('required', 'is required')

const nonzeroRule = (value: unknown): unknown =>
  value === null || isEmpty(value) ? new Flaw('constraint', 'is zero, and the field is nonzero') : value

function demand(name: 'required' | 'nonzero', field: Field, scope: Scope): Work {
  const refuse = (rt: Walking, flaw: Flaw): typeof halt => {
    rt.state.refuse(rt, rt.value === undefined ? flaw : flaw.of(rt.value), name)
    return halt
  }
  const refusesZero = name === 'nonzero' && field.settings.reply !== 'client'
  const checkZero = (rt: Walking): unknown =>
    refusesZero && (rt.value === null || isEmpty(rt.value)) ? refuse(rt, zeroFlaw(rt.value)) : undefined
  const shortcut = (value: unknown): unknown => (refusesZero && (value === null || isEmpty(value)) ? undefined : value)
  const withShortcut = <Run extends object>(run: Run): Run => Object.assign(run, { shortcut })
  const isDemanded = !field.optional
  return {
    rule: refusesZero ? nonzeroRule : undefined,
    decode() {
      const places = field.sources.map((source) => placeOf(field, source, scope)).join(', or as ')
      const missing = places ? required.hinting(`; send it as ${places}`) : required
      return withShortcut((rt: Decoding) => {
        if (rt.value !== undefined) return checkZero(rt)
        if (!isDemanded) return undefined
        if (isKept(field, rt)) return skip
        const cause = places && causeIn(field, rt.state)
        return refuse(rt, cause ? missing.hinting(cause) : missing)
      })
    },
    encode() {
      const mayBeAbsent = field.builtins.has('default') || !isDemanded
      // A flag that is left out when it is false is sent only if it is true.
      const needsTrue = field.type.unsent === 'false' && field.omitEmpty
      const run = (rt: Walking): unknown =>
        (needsTrue ? rt.value === true : rt.value !== undefined)
          ? checkZero(rt)
          : mayBeAbsent
            ? undefined
            : refuse(rt, required)
      return needsTrue ? run : withShortcut(run)
    },
  }
}

const demanding = (name: 'required' | 'nonzero'): DirectiveDefinition => ({
  describe: (_, args) => checkNoArguments(name, args),
  suits: ({ type }) => type.unsent !== 'built',
  followsSources: true,
  onlyIfUnset: name === 'required',
  prepare: (field, _, scope) => demand(name, field, scope),
})

export const presence: Directives = {
  required: demanding('required'),
  nonzero: demanding('nonzero'),
}

/** What a type that is never absent does when nothing was sent. */
export const unsent: DirectiveDefinition = {
  implied: ({ type, optional, muted }) =>
    !optional && (type.unsent === 'false' || (type.unsent === 'refused' && !muted)),
  onlyIfUnset: true,
  prepare(field, _, scope) {
    if (field.type.unsent === 'refused') return demand('required', field, scope)
    return {
      decode: () => (rt) => {
        if (!isKept(field, rt)) rt.value = false
      },
    }
  },
}
