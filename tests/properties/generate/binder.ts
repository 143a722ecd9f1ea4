import { deserialize, serialize } from 'node:v8'
import { type CustomDirective, createBinder, type DecodeRuntime } from '@reqbind/core'
import { xml } from '@reqbind/core/xml'

/** A source of a user's own: a header with a scheme before the value. */
const scheme: CustomDirective = {
  source: true,
  decode: (rt) => rt.read(/^Key <(.*)>$/s.exec(rt.request.header(rt.args[0] as string) ?? '')?.[1]),
  encode: (rt) => rt.request.headers.set(rt.args[0] as string, `Key <${rt.text()}>`),
}

/** A check of a user's own, which every generated value passes. */
const notSymbol = (rt: Pick<DecodeRuntime, 'value' | 'fail'>) =>
  typeof rt.value === 'symbol' ? rt.fail('must not be a symbol') : undefined

const hex = {
  parse: (text: string) => (/^[\da-f]+$/.test(text) ? Number.parseInt(text, 16) : Number.NaN),
  format: (value: number) => value.toString(16),
}

/** Knows every kind of extension that a generated declaration may use. */
export const binder = createBinder({
  directives: { scheme, notsymbol: { decode: notSymbol, encode: notSymbol } },
  codecs: { hex },
  bodyFormats: { xml, v8: { mediaTypes: ['application/x-v8'], parse: deserialize, serialize } },
})
