import { isWellFormed } from '../http/charset.js'
import { isToken } from '../http/header-values.js'
import { PairKey } from '../pairs/sinks.js'
import { cannotSend, type Encoding } from '../walk/outgoing.js'
import { trailOf } from '../walk/trail.js'
import type { EncodeRuntime } from './custom-types.js'
import { sendHeader } from './text-sources.js'

type Builder = EncodeRuntime['request']

function removeWhere<Item>(items: Item[], test: (item: Item) => boolean): void {
  items.splice(0, items.length, ...items.filter((item) => !test(item)))
}

/** Lets a custom directive write to the request, under the rules that the built-in sources keep. */
export function requestBuilder(rt: Encoding): Builder {
  const { state } = rt
  const part = (
    add: (name: string, text: string) => void,
    remove: (name: string) => void,
    needsToken = false,
  ): Builder['query'] => {
    const append = (name: string, value: string): void => {
      const text = String(value)
      if (needsToken && !isToken(name)) cannotSend(rt, 'the name of its header or cookie is not allowed')
      else if (!isWellFormed(`${name} ${text}`)) cannotSend(rt, 'it holds half of a surrogate pair')
      else add(name, text)
    }
    const set = (name: string, value: string): void => {
      if (isWellFormed(name)) remove(name)
      append(name, value)
    }
    return { append, set }
  }

  const query = part(
    (name, text) => state.query.add(new PairKey(name), text),
    (name) => {
      const pairs = state.query.text.split('&')
      state.query.text = pairs.filter((pair) => !pair.startsWith(new PairKey(name).first)).join('&')
    },
  )
  const form = part(
    (name, text) => state.formFor(rt).add(new PairKey(name), text),
    (name) => removeWhere(state.formFor(rt).entries, ([key]) => key === name),
  )
  const headers = part(
    (name, text) => sendHeader(name.toLowerCase(), text, rt),
    (name) => removeWhere(state.headers, ([, key]) => key === name.toLowerCase()),
    true,
  )
  const cookies = part(
    (name, text) => state.cookies.push([trailOf(rt.place), name, text]),
    (name) => removeWhere(state.cookies, ([, key]) => key === name),
    true,
  )
  return { query, form: state.bodiless ? query : form, headers, cookies }
}
