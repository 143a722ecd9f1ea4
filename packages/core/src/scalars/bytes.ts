import { codecFor } from '@reqbind/strconvx'
import { mustBe } from '../errors/flaw.js'
import { parserOf, type Scalar, textual } from './scalar.js'

export function bytes(alphabet: 'base64' | 'base64url'): Scalar {
  const codec = codecFor('bytes')
  const flaw = mustBe(alphabet)
  const parse = parserOf(codec, flaw)
  const urlSafe = (value: Uint8Array): string =>
    codec.format(value).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  const scalar = textual({
    family: 'bytes',
    flaw,
    holds: (value) => value instanceof Uint8Array,
    parse(lines) {
      // The base64 command, Android and Ruby break their output into lines.
      const text = lines.replace(/[\r\n]/g, '')
      // A space is a + that a client left unescaped in a query.
      const standard = text.replace(/[ -]/g, '+').replaceAll('_', '/')
      return parse(text.endsWith('=') ? standard : standard.padEnd(Math.ceil(text.length / 4) * 4, '='))
    },
    format: alphabet === 'base64' ? codec.format : urlSafe,
    schema: { type: 'string', contentEncoding: alphabet },
  })
  // Nothing turns a + into a space in JSON.
  return {
    ...scalar,
    fromData: (data) => (typeof data === 'string' && data.includes(' ') ? flaw : scalar.fromData(data)),
  }
}

/** The bytes of a part or a value as they came. Where only text can be sent, they are its UTF-8. */
export const rawBytes = (): Scalar => ({
  ...textual({
    family: 'bytes',
    flaw: mustBe('bytes'),
    holds: (value) => value instanceof Uint8Array,
    parse: (text) => new TextEncoder().encode(text),
    format: (value: Uint8Array) => new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(value),
    schema: { type: 'string', format: 'binary' },
  }),
  fromBytes: (sent) => new Uint8Array(sent),
})
