import { bool } from './bool.js'
import { bytes } from './bytes.js'
import { type BuiltinCodec, builtin } from './codec.js'
import { type Complex, complex } from './complex.js'
import { float32, float64 } from './float.js'
import { bigInteger, integer } from './integer.js'
import { time } from './time.js'

/**
 * The value of each built-in type, by name.
 *
 * @example
 * type Id = BuiltinTypes['int64'] // bigint
 */
export interface BuiltinTypes {
  string: string
  bool: boolean
  int: number
  int8: number
  int16: number
  int32: number
  int64: bigint
  uint: number
  uint8: number
  uint16: number
  uint32: number
  uint64: bigint
  float32: number
  float64: number
  complex64: Complex
  complex128: Complex
  time: Date
  bytes: Uint8Array
}

const asItIs = (text: string): string => text

export const builtins: { readonly [Name in keyof BuiltinTypes]: BuiltinCodec<BuiltinTypes[Name]> } = {
  string: builtin(asItIs, asItIs),
  bool,
  int: integer(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  int8: integer(-128, 127),
  int16: integer(-32768, 32767),
  int32: integer(-(2 ** 31), 2 ** 31 - 1),
  int64: bigInteger(-(2n ** 63n), 2n ** 63n - 1n),
  uint: integer(0, Number.MAX_SAFE_INTEGER),
  uint8: integer(0, 255),
  uint16: integer(0, 65535),
  uint32: integer(0, 2 ** 32 - 1),
  uint64: bigInteger(0n, 2n ** 64n - 1n),
  float32,
  float64,
  complex64: complex(float32),
  complex128: complex(float64),
  time,
  bytes,
}
