import { type BuiltinCodec, builtin } from './codec.js'
import { StrconvError } from './error.js'

function parseBool(text: string): boolean | StrconvError {
  if (text === 'true' || text === '1') return true
  if (text === 'false' || text === '0') return false
  if (/^(?:t|T|TRUE|True)$/.test(text)) return true
  if (/^(?:f|F|FALSE|False)$/.test(text)) return false
  return new StrconvError('syntax', 'a bool is true, false, t, f, 1 or 0')
}

export const bool: BuiltinCodec<boolean> = builtin(parseBool, (value) => (value ? 'true' : 'false'))
