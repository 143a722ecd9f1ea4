import { DefinitionError } from '../errors/definition-error.js'
import type { Namespaces, Settings } from '../fields/settings.js'
import { knownCharset } from '../http/charset.js'
import { defaultLimits, type Limits, valuesLimit } from '../http/limits.js'
import type { BinderOptions, DefineOptions } from './options.js'

function limitsOf(...overrides: (Partial<Limits> | undefined)[]): Limits {
  const given = overrides.flatMap((limits) => Object.entries(limits ?? {})).filter(([, limit]) => limit !== undefined)
  for (const [name, limit] of given) {
    if (name !== 'upload' && name !== 'values' && !Object.hasOwn(defaultLimits, name))
      throw new DefinitionError('', `limits.${name} is not a known limit`)
    if (!((Number.isInteger(limit) && limit >= 0) || limit === Infinity)) {
      throw new DefinitionError('', `limits.${name} must be a whole number, or Infinity`)
    }
  }
  return { ...defaultLimits, ...Object.fromEntries(given) }
}

/** A client trusts its server, and has nobody to refuse. */
const replyLimits: Partial<Limits> = {
  body: Infinity,
  upload: Infinity,
  values: Infinity,
  elements: Infinity,
  pairs: Infinity,
  depth: 500,
}

export function settingsOf(
  namespaces: Namespaces,
  binder: BinderOptions,
  own: DefineOptions,
  reply: Settings['reply'],
): Settings {
  const option = <Name extends keyof DefineOptions>(name: Name): DefineOptions[Name] => own[name] ?? binder[name]
  const [pick, delim, charset] = [option('pick'), option('delim'), option('charset')]
  const from = [...new Set([option('from') || []].flat())]
  if (!from.every((name) => /^(?:query|form|postform|json)$/.test(name)))
    throw new DefinitionError('', 'from must be query, form, postform or json, or a list of them')
  if (pick && pick !== 'first' && pick !== 'last') throw new DefinitionError('', 'pick must be first or last')
  if (charset !== undefined && (typeof charset !== 'string' || !knownCharset(charset)))
    throw new DefinitionError('', `The charset ${charset} is not one that this runtime can decode`)
  const limits = limitsOf(binder.limits, own.limits, reply && replyLimits)
  return {
    namespaces,
    codecs: binder.codecs ?? {},
    types: binder.types,
    from,
    strict: option('strict') === true && reply !== 'client',
    pick,
    delimiter: delim === true ? ',' : delim || undefined,
    skipBlank: option('skipBlank') === true,
    coerce: option('coerce') === true,
    notNull: option('notNull') === true,
    charset,
    nestedDirectives: option('nestedDirectives') !== false,
    exposeValues: option('exposeValues') === true,
    generateCode: option('generateCode') !== false,
    isEager: globalThis.navigator?.userAgent === 'Cloudflare-Workers',
    limits,
    mostValues: valuesLimit(limits),
    reply,
  }
}

/** Equal for the settings of one binder that are. */
export const keyOf = ({ namespaces: _, codecs: __, types: ___, limits, ...options }: Settings): string =>
  JSON.stringify(options) + Object.entries(limits).join()
