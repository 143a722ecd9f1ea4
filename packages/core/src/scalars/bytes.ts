import { codecFor } from '@reqbind/strconvx'
import { mustBe } from '../errors/misfit.js'
import { parserOf, type Scalar, textual } from './scalar.js'

export function bytes(alphabet: 'base64' | 'base64url'): Scalar {
  const codec = codecFor('bytes')
  const misfit = mustBe(alphabet)
  const parse = parserOf(codec, misfit)
  const urlSafe = (value: Uint8Array): string =>
    codec.format(value).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  return textual({
    family: 'bytes',
    misfit,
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
}
