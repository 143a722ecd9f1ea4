import { type BuiltinCodec, builtin } from './codec.js'
import { StrconvError } from './error.js'

function parseBytes(text: string): Uint8Array | StrconvError {
  // atob alone would also take spaces and missing padding.
  if (text.length % 4 !== 0 || !/^[A-Za-z0-9+/]*={0,2}$/.test(text)) {
    return new StrconvError('syntax', 'bytes are padded base64')
  }
  const binary = atob(text)
  const bytes = new Uint8Array(binary.length)
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at)
  return bytes
}

function formatBytes(value: Uint8Array): string {
  const argumentsPerCall = 8192
  let binary = ''
  for (let at = 0; at < value.length; at += argumentsPerCall) {
    binary += String.fromCharCode(...value.subarray(at, at + argumentsPerCall))
  }
  return btoa(binary)
}

export const bytes: BuiltinCodec<Uint8Array> = builtin(parseBytes, formatBytes)
