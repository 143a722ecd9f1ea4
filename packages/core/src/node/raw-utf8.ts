import { decodeBytes } from '../http/charset.js'
import type { RequestSource } from '../http/source.js'

// Node and multer give bytes past ASCII one to a character, though clients mean them as UTF-8.

/** The text that those bytes spell, or the same text if they are not UTF-8. */
export function inUtf8(text: string): string {
  const bytes = Buffer.from(text, 'latin1')
  return (bytes.toString('latin1') === text && decodeBytes(bytes, 'UTF-8')) || text
}

export const paramsInUtf8 = (params: RequestSource['params']): RequestSource['params'] =>
  params && Object.fromEntries(Object.entries(params).map(([name, value]) => [name, value && inUtf8(value)]))
