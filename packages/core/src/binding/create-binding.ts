import { BindError } from '../errors/bind-error.js'
import { DefinitionError } from '../errors/definition-error.js'
import { declarationsOf } from '../fields/builders.js'
import { describeRoot } from '../fields/describe.js'
import { isObject } from '../fields/holds.js'
import type { Fields } from '../fields/types.js'
import { after } from '../request/eventually.js'
import { KeyTable } from '../request/key-table.js'
import { defaultLimits, type Limits } from '../request/limits.js'
import type { Binding, DecodeResult } from './binding.js'
import { Decoder, mergeInto, type Outcome } from './decoder.js'
import { Encoder } from './encoder.js'
import { type Internals, internals } from './internals.js'
import type { BinderOptions, DefineOptions } from './options.js'
import type { Scope } from './scope.js'
import { treeOf } from './tree.js'
import type { Vocabulary } from './vocabulary.js'

function limitsOf(...overrides: (Partial<Limits> | undefined)[]): Limits {
  const given = overrides.flatMap((limits) => Object.entries(limits ?? {})).filter(([, limit]) => limit !== undefined)
  for (const [name, limit] of given) {
    if (name !== 'upload' && !Object.hasOwn(defaultLimits, name))
      throw new DefinitionError('', `limits.${name} is not a known limit`)
    if (!((Number.isInteger(limit) && limit >= 0) || limit === Infinity)) {
      throw new DefinitionError('', `limits.${name} must be a whole number, or Infinity`)
    }
  }
  return { ...defaultLimits, ...Object.fromEntries(given) }
}

function scopeOf({ directives, formats }: Vocabulary, binder: BinderOptions, own: DefineOptions): Scope {
  const option = <Name extends keyof DefineOptions>(name: Name): DefineOptions[Name] => own[name] ?? binder[name]
  const [from, pick, delim] = [option('from'), option('pick'), option('delim')]
  if (from && !/^(?:query|form|postform)$/.test(from))
    throw new DefinitionError('', 'from must be query, form or postform')
  if (pick && pick !== 'first' && pick !== 'last') throw new DefinitionError('', 'pick must be first or last')
  return {
    directives,
    formats,
    codecs: binder.codecs ?? {},
    types: binder.types,
    from,
    strict: option('strict') === true,
    pick,
    delimiter: delim === true ? ',' : delim || undefined,
    nestedDirectives: option('nestedDirectives') !== false,
    exposeValues: option('exposeValues') === true,
    generateCode: option('generateCode') !== false,
    limits: limitsOf(binder.limits, own.limits),
    keys: new KeyTable(),
    keepsBody: false,
    takesJson: false,
  }
}

function unwrap(outcome: Outcome): object {
  if (outcome instanceof BindError) throw outcome
  return outcome
}

const resultOf = (outcome: Outcome): DecodeResult<object> =>
  outcome instanceof BindError ? { ok: false, error: outcome } : { ok: true, value: outcome }

/** Does all the work that depends only on the declaration. */
export function createBinding(
  vocabulary: Vocabulary,
  binder: BinderOptions,
  fields: Fields<string>,
  options: DefineOptions = {},
): Binding<object, object> & { [internals]: Internals } {
  if (!isObject(fields) || (isObject(fields.declaration) && 'kind' in fields.declaration)) {
    throw new DefinitionError('', 'define takes an object of fields, such as { page: t.int("query") }')
  }
  const scope = scopeOf(vocabulary, binder, options)
  const root = describeRoot(declarationsOf(fields), scope)
  const tree = treeOf(root)
  const decoder = new Decoder(scope, tree.prepare({ namespace: vocabulary.decoders }))
  const encoder = new Encoder(root, tree.prepare({ namespace: vocabulary.encoders }), () =>
    tree.prepare({ namespace: vocabulary.verifiers }),
  )
  const attempt: Internals['attempt'] = (request, given) => after(decoder.decode(request, given), resultOf)

  return {
    [internals]: { root, attempt },
    decode: async (request, given) => after(decoder.decode(request, given), unwrap),
    safeDecode: async (request, given) => after(decoder.decode(request, given), resultOf),
    decodeSync: (request, given) => unwrap(decoder.decode(request, given, false)),
    async decodeInto(target, request, given) {
      if (!isObject(target)) throw new TypeError('The target of decodeInto must be an object')
      mergeInto(target, root, unwrap(await decoder.decode(request, given, true, target)))
      return target
    },
    parse: (pairs) => unwrap(decoder.parse(pairs)),
    encode: (method, url, value, init) => encoder.encode(method, url, value, init),
    stringify: (value) => encoder.stringify(value),
  }
}
