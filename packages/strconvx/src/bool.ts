import { type BuiltinCodec, builtin } from './codec.js'
import { StrconvError } from './error.js'

const notBool = new StrconvError('syntax', 'a bool is true, false, t, f, 1 or 0')

function parseBool(text: string): boolean | StrconvError {
  if (text === 'true') return true
  if (text === 'false') return false
  if (text === '1' || text === 't' || text === 'T' || text === 'True' || text === 'TRUE') return true
  return text === '0' || text === 'f' || text === 'F' || text === 'False' || text === 'FALSE' ? false : notBool
}

export const bool: BuiltinCodec<boolean> = builtin(parseBool, (value) => (value ? 'true' : 'false'))
