import type { Plan, Resolver } from '@reqbind/owl'
import { BindError } from '../errors/bind-error.js'
import { DefinitionError } from '../errors/definition-error.js'
import { has } from '../fields/facts.js'
import type { Namespaces, Settings } from '../fields/settings.js'
import { after } from '../http/eventually.js'
import { isObject } from '../http/objects.js'
import { declarationsOf } from '../kinds/derived.js'
import { treeOf } from '../kinds/tree.js'
import { Reads } from '../walk/incoming.js'
import type { Binding, DecodeResult } from './binding.js'
import { Decoder, type Outcome } from './decoder.js'
import { describeRoot, type Types } from './describe.js'
import { Encoder } from './encoder.js'
import { type Internals, internals } from './internals.js'
import type { BinderOptions, DefineOptions } from './options.js'
import { keyOf, settingsOf } from './settings.js'
import type { Vocabulary } from './vocabulary.js'

const noOptions: DefineOptions = {}

function unwrap(outcome: Outcome): object {
  if (outcome instanceof BindError) throw outcome
  return outcome
}

const resultOf = (outcome: Outcome): DecodeResult<object> =>
  outcome instanceof BindError ? { ok: false, error: outcome } : { ok: true, value: outcome }

function bindingOf(own: Omit<Internals, 'attempt'>): Binding<object, object> & { [internals]: Internals } {
  const { root, reads, formats, decoder, encoder, forReply } = own
  const attempt: Internals['attempt'] = (request, given) => after(decoder.decode(request, given), resultOf)
  return {
    [internals]: { root, reads, formats, decoder, encoder, forReply, attempt },
    decode: async (request, given) => after(decoder.decode(request, given), unwrap),
    safeDecode: async (request, given) => after(decoder.decode(request, given), resultOf),
    decodeSync: (request, given) => unwrap(decoder.decode(request, given, false)),
    decodeInto: async (target, request, given) => unwrap(await decoder.decodeInto(target, request, given)) as never,
    parse: (pairs) => unwrap(decoder.parse(pairs)),
    encode: (method, url, value, init) => encoder.encode(method, url, value, init),
    stringify: (value) => encoder.stringify(value),
  }
}

/** Does all the work that a `DefinitionError` depends on. The rest waits for the first request. */
export type Definer = (fields: object, options?: DefineOptions, reply?: Settings['reply']) => Binding<object, object>

export function definerOf(vocabulary: Vocabulary, binder: BinderOptions): Definer {
  const { namespaces, formats } = vocabulary
  const known = new Map<string, [Settings, Types]>()
  let usual: [Settings, Types] | undefined

  function sharedFor(options: DefineOptions, reply: Settings['reply']): [Settings, Types] {
    const isUsual = options === noOptions && !reply
    if (isUsual && usual) return usual
    const wanted = settingsOf(namespaces, binder, options, reply)
    const key = keyOf(wanted)
    const shared = known.get(key) ?? [wanted, new WeakMap()]
    if (known.size < 100) known.set(key, shared)
    if (isUsual) usual = shared
    return shared
  }

  const definer: Definer = (fields, options = noOptions, reply = undefined) => {
    if (!isObject(fields) || (isObject(fields.declaration) && 'kind' in fields.declaration)) {
      throw new DefinitionError('', 'define takes an object of fields, such as { page: t.int("query") }')
    }
    const [settings, types] = sharedFor(options, reply)

    const reads = new Reads()
    const root = describeRoot(declarationsOf(fields), vocabulary, settings, types, { reads, formats })
    // A user's directive may throw as it is prepared.
    const isEager = settings.isEager || has(root, 'custom')
    let tree: Resolver<object> | undefined
    const planOf = (namespace: keyof Namespaces): Plan => {
      tree ??= treeOf(root.type.members, { generateCode: settings.generateCode, lazy: !isEager })
      return tree.prepare({ namespace: namespaces[namespace] })
    }
    if (isEager && reply !== 'server') planOf('decoders')
    if (isEager && reply !== 'client') planOf('encoders')

    const [own, declared] = [{ ...options }, { ...fields }]
    return bindingOf({
      root,
      reads,
      formats,
      decoder: new Decoder(root, reads, () => planOf('decoders')),
      encoder: new Encoder(root, reads, formats, planOf),
      forReply: (side, others) =>
        definer(
          others ?? declared,
          others
            ? {
                ...own,
                from: [],
                strict: false,
                skipBlank: false,
                coerce: false,
                notNull: false,
                nestedDirectives: true,
              }
            : own,
          side,
        ),
    })
  }
  return definer
}
