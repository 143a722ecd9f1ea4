import { malformed, unsupported } from '../errors/refusal.js'

/** `UTF-8`, `UTF-16` with or without its byte order, `Latin-1`, or the runtime's name for another. */
export type Charset = string

/** The charset that a label names, if the runtime can decode it. */
export function knownCharset(label: string | undefined): Charset | undefined {
  if (label === undefined || /^(?:utf-?8|(?:us-)?ascii|)$/i.test(label)) return 'UTF-8'
  if (/^utf-?16(?:[lb]e)?$/i.test(label)) return `UTF-16${label.replace(/.*16/, '').toUpperCase()}`
  if (/^(?:iso[-_]?8859-1|latin-?1|(?:windows-|cp)1252)$/i.test(label)) return 'Latin-1'
  try {
    const { encoding } = new TextDecoder(label)
    return encoding === 'windows-1252' ? 'Latin-1' : encoding.toUpperCase()
  } catch {
    return undefined
  }
}

export const supportedCharsets = 'UTF-8, or another charset of the Encoding Standard'

/** The charset of the percent-escapes in a form. In a UTF-16 one they stand for UTF-8, as browsers write them. */
export const escapesIn = (charset: Charset): Charset => (charset.startsWith('UTF-') ? 'UTF-8' : charset)

export function charsetOf(label: string | undefined): Charset {
  const charset = knownCharset(label)
  if (charset) return charset
  throw unsupported(`The charset ${label?.slice(0, 40)} is not supported; use ${supportedCharsets}`, supportedCharsets)
}

// Browsers that say ISO-8859-1 send Windows-1252, which has these in place of the control codes 0x80 to 0x9F.
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'

const latin1Code = (byte: number): number => (byte >> 5 === 4 ? windows1252.charCodeAt(byte - 0x80) : byte)

/** Runtimes differ in what their own decoder makes of those codes. */
function decodeLatin1(bytes: Uint8Array): string | undefined {
  const units = new Uint16Array(bytes.length)
  for (let at = 0; at < bytes.length; at++) units[at] = latin1Code(bytes[at] as number)
  return decodeBytes(new Uint8Array(units.buffer), 'UTF-16LE')
}

const decoders: Record<Charset, TextDecoder | undefined> = {}

/** The text, or undefined if the bytes do not fit the charset. A byte-order mark is kept. */
export function decodeBytes(bytes: Uint8Array, charset: Charset): string | undefined {
  if (charset === 'Latin-1') return decodeLatin1(bytes)
  // With no mark it is little-endian, as in browsers, unless it starts like big-endian ASCII.
  if (charset === 'UTF-16') return decodeBytes(bytes, bytes[0] === 0 && !bytes[2] ? 'UTF-16BE' : 'UTF-16LE')
  if (charset === 'UTF-8' && 'readUInt8' in bytes) {
    // A Buffer decodes itself quicker. It marks bad bytes with U+FFFD, which only the strict decoder can tell from a real one.
    const text = bytes.toString()
    if (!text.includes('\uFFFD')) return text
  }
  const decoder = decoders[charset] ?? new TextDecoder(charset, { fatal: true, ignoreBOM: true })
  decoders[charset] = decoder
  try {
    return decoder.decode(bytes)
  } catch {
    // A decoder that has failed may keep part of a character.
    delete decoders[charset]
    return undefined
  }
}

/** The charset whose byte-order mark some bytes start with. */
export function markOf(bytes: Uint8Array): Charset | undefined {
  const first = bytes[0]
  if (first !== 0xef && first !== 0xff && first !== 0xfe && first !== 0) return undefined
  const start = [...bytes.subarray(0, 4)].map((byte) => byte.toString(16).padStart(2, '0')).join('')
  if (start === 'fffe0000' || start === '0000feff') return 'UTF-32'
  if (start.startsWith('efbbbf')) return 'UTF-8'
  if (start.startsWith('fffe')) return 'UTF-16LE'
  return start.startsWith('feff') ? 'UTF-16BE' : undefined
}

/** The text of a whole body. A byte-order mark outranks the label, and is dropped. */
export function decodeBody(bytes: Uint8Array, label: string | undefined): string {
  const mark = markOf(bytes)
  const charset = charsetOf(mark ?? label)
  const text = decodeBytes(bytes, charset)
  if (text === undefined)
    throw malformed(`The body is not valid ${charset}; send ${charset}, or name its charset in Content-Type`)
  return mark ? text.slice(1) : text
}

/** Whether a text, read with the wrong charset, looks like UTF-16 or UTF-32 that has no mark. */
export const wideTextHint = (text: string): string =>
  text.slice(0, 4).includes('\0')
    ? '; it looks like UTF-16 or UTF-32, so send UTF-8 or name the charset in Content-Type'
    : ''

/** Half of a surrogate pair has no UTF-8 form. */
export const isWellFormed = (text: string): boolean => (text as string & { isWellFormed(): boolean }).isWellFormed()
