import { codecFor } from '@reqbind/strconvx'
import { Flaw } from '../errors/flaw.js'
import { malformed, unsupported } from '../errors/refusal.js'
import { charsetOf, decodeBody, decodeBytes, escapesIn, knownCharset, markOf, supportedCharsets } from './charset.js'
import { browserQuoting, parseParameterized } from './header-values.js'
import { decodePercent } from './percent.js'

/** What the headers of a multipart part say. */
export interface PartHeaders {
  readonly name: string
  /** Undefined for a text part. */
  readonly fileName: string | undefined
  readonly type: string
}

/** The only three escapes that browsers use in a name. Any other `%` is itself. */
const browserEscapes = /%(?:22|0D|0A)/g

/** How .NET and PowerShell write a name that is not ASCII (RFC 2047). */
const encodedWord = /^=\?utf-8\?B\?([\w+/=]+)\?=$/i

/** Whether a name, sent as it is, would be read as another. */
export const holdsEscape = (name: string): boolean => name.search(browserEscapes) >= 0 || encodedWord.test(name)

function unescapeName(name: string): string {
  const base64 = encodedWord.exec(name)?.[1]
  if (base64 === undefined) return name.includes('%') ? name.replace(browserEscapes, decodeURIComponent) : name
  const bytes = codecFor('bytes').tryParse(base64)
  return (bytes instanceof Uint8Array && decodeBytes(bytes, 'UTF-8')) || name
}

/** A file's name without its folders. */
export function safeFileName(name: string): string {
  const base = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
  return base === '.' || base === '..' ? '' : base
}

/** An upload under the name that its client gave it. Folders in that name go to `webkitRelativePath`. */
export function fileNamed(content: readonly (Uint8Array | Blob)[], name: string, type: string): File {
  const file = new File(content as BlobPart[], safeFileName(name), { type })
  if (file.name === name || file.name === '') return file
  const steps = name.split(/[\\/]/).map((step) => step.replace(/^(?:[a-z]:)+/i, ''))
  const folders = steps.slice(0, -1).filter((step) => !/^[. ]*$/.test(step))
  const value = folders.length > 0 ? [...folders, file.name].join('/') : ''
  return Object.defineProperty(file, 'webkitRelativePath', { value, configurable: true })
}

/** Reads `UTF-8''a%20b` (RFC 8187). */
function extendedValue(value: string): string {
  const [, label, encoded = ''] = /^([^']+)'[^']*'(.*)$/.exec(value) ?? []
  const text = label && decodePercent(encoded, charsetOf(label))
  if (text === undefined) throw malformed("A multipart filename* must be written like UTF-8''name, percent-encoded")
  return text
}

/** What nearly every client writes, read without the general parser. */
const plainText = /^\r\nContent-Disposition: form-data; name="([^"%=\r\n]*)"$/

/** `block` runs from the line break after the boundary to the end of the last header. */
export function parsePartHeaders(block: Uint8Array, label: string | undefined): PartHeaders {
  const text = decodeBytes(block, 'UTF-8') ?? decodeBytes(block, escapesIn(charsetOf(label)))
  if (text === undefined) throw malformed('The names of multipart fields and files must be UTF-8')
  const plainName = plainText.exec(text)?.[1]
  if (plainName !== undefined) return { name: plainName, fileName: undefined, type: '' }

  const headers = new Map<string, string>()
  for (const line of text.split(/\r\n(?![ \t])/).slice(1)) {
    const colon = line.indexOf(':')
    if (colon < 1) throw malformed('A multipart part has a header with no colon, or no blank line after its headers')
    const name = line.slice(0, colon).trim().toLowerCase()
    if (!headers.has(name))
      headers.set(
        name,
        line
          .slice(colon + 1)
          .replaceAll('\r\n', '')
          .trim(),
      )
  }
  if (!/^(?:binary|[78]bit)$/i.test(headers.get('content-transfer-encoding') ?? 'binary')) {
    throw unsupported('A multipart part must be sent as it is, with no Content-Transfer-Encoding', 'binary')
  }
  const { essence, parameters } = parseParameterized(headers.get('content-disposition') ?? '', browserQuoting)
  const name = parameters.get('name')
  if (essence !== 'form-data' || name === undefined) {
    throw malformed('Each multipart part needs a header like Content-Disposition: form-data; name="field"')
  }
  const [extended, plain] = [parameters.get('filename*'), parameters.get('filename')]
  const fileName = extended === undefined ? plain && unescapeName(plain) : extendedValue(extended)
  if (fileName?.includes('\0')) throw malformed('The name of a file cannot hold a NUL character')
  return { name: unescapeName(name), fileName, type: headers.get('content-type') ?? '' }
}

/** The text of a part. Bytes that do not fit its charset are held against the body only if a field reads them. */
export function partText(bytes: Uint8Array, label: string | undefined): string | Flaw {
  const found = markOf(bytes)
  // A browser sends a value as it is, so in a UTF-8 part U+FEFF is the first character.
  const mark = found === 'UTF-8' && knownCharset(label) === found ? undefined : found
  const charset = knownCharset(mark ?? label)
  if (!charset) return new Flaw('unsupported_media', `must be sent in ${supportedCharsets}`)
  const text = decodeBytes(bytes, charset)
  if (text !== undefined) return mark ? text.slice(1) : text
  return new Flaw(
    'malformed_body',
    `is not valid ${charset}; send ${charset}, or name the part's charset in its Content-Type`,
  )
}

/** A JSON file is a document of its own, and may start with a byte-order mark. */
export const jsonPartText = (bytes: Uint8Array, label: string | undefined): string => decodeBody(bytes, label)

/** The file name in a whole message's Content-Disposition, if it has one. */
export function fileNameIn(header: string): string | undefined {
  const { parameters } = parseParameterized(header)
  const extended = parameters.get('filename*')
  const name = extended === undefined ? parameters.get('filename') : extendedValue(extended)
  if (name?.includes('\0')) throw malformed('The name of a file cannot hold a NUL character')
  return name
}

/** A Content-Disposition that any name survives, with a plain one for clients that know no other. */
export function dispositionOf(name: string): string {
  const plain = name.replace(/[^ -~]|["\\%]/g, '_')
  const wellFormed = new TextDecoder('utf-8', { ignoreBOM: true }).decode(new TextEncoder().encode(name))
  const exact = encodeURIComponent(wellFormed).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)
  return `attachment; filename="${plain}"${plain === name ? '' : `; filename*=UTF-8''${exact}`}`
}
