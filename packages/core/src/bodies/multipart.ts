import { malformed } from '../errors/refusal.js'
import { has } from '../fields/facts.js'
import { type Field, sorts } from '../fields/field.js'
import { Gathered } from '../http/arriving.js'
import { after, type Eventually } from '../http/eventually.js'
import type { FileStore, FileWriter } from '../http/file-store.js'
import { parseParameterized } from '../http/header-values.js'
import { type Limits, tooLarge, uploadLimit } from '../http/limits.js'
import { MultipartParser, type PartListener } from '../http/multipart-parser.js'
import { fileNamed, jsonPartText, type PartHeaders, parsePartHeaders, partText } from '../http/part-headers.js'
import type { PairValue } from '../pairs/pair.js'
import type { Pairs } from '../pairs/pairs.js'
import type { Incoming } from '../walk/incoming.js'

type PartUse = 'text' | 'json' | 'file' | 'skipped'

const takesOnlyFiles = ({ type }: Field): boolean => type.takes === sorts.file

/** What is made of a file part, given the fields that read its name. */
export function useOfFile(readers: readonly Field[], type: string): PartUse {
  if (readers.some(takesOnlyFiles)) return 'file'
  // A browser can give a part a type only by sending it as a file.
  const isJson = parseParameterized(type).essence.endsWith('json')
  if (readers.some(({ json, type: own }) => json || (isJson && own.layout !== 'single'))) return 'json'
  if (readers.some((reader) => reader.type.schema)) return 'file'
  return readers.some((reader) => has(reader, 'raw')) ? 'text' : 'skipped'
}

/** A part with no file name is text, unless its type says otherwise and `t.file` reads it. */
function useOfUnnamed({ name, type }: PartHeaders, pairs: Pairs): PartUse {
  if (type === '') return 'text'
  const { essence } = parseParameterized(type)
  if (essence === 'text/plain') return 'text'
  const readers = pairs.readersOf(name)
  const mayBeText =
    /^text\/|json$/.test(essence) && readers.some((reader) => !(reader.type.takes & sorts.file) || reader.json)
  return readers.some(takesOnlyFiles) && !mayBeText ? 'file' : 'text'
}

interface Part {
  readonly headers: PartHeaders
  readonly use: PartUse
  readonly chunks: Gathered
  size: number
  ended: boolean
  /** It goes to the store. */
  spills: boolean
  writer: FileWriter | undefined
  value: PairValue
  /** The content of a text part, which is decoded last, since a later part may name its charset. */
  bytes: Uint8Array | undefined
}

const fileOf = ({ fileName = 'blob', type }: PartHeaders, content: readonly (Uint8Array | Blob)[]): File =>
  fileNamed(content, fileName, type)

/** Gathers the parts of one body, within the limits. Writing to the store waits until `flush`. */
class Parts implements PartListener {
  private readonly parts: Part[] = []
  private current!: Part
  private readonly limits: Limits
  private files = 0
  /** What a `_charset_` field says. */
  private named: string | undefined = undefined
  private textBytes = 0
  private bytesInMemory = 0
  readonly spilling: Part[] = []

  constructor(
    private readonly pairs: Pairs,
    private readonly ownCharset: string | undefined,
    private readonly store: FileStore | undefined,
  ) {
    this.limits = pairs.settings.limits
  }

  begin(block: Uint8Array): void {
    if (this.parts.length === this.limits.pairs) throw tooLarge('pairs', this.limits.pairs, 'form')
    const headers = parsePartHeaders(block, this.charset)
    const { name, fileName, type } = headers
    const use = fileName === undefined ? useOfUnnamed(headers, this.pairs) : useOfFile(this.pairs.readersOf(name), type)
    this.current = {
      headers,
      use,
      chunks: new Gathered(),
      size: 0,
      ended: false,
      spills: false,
      writer: undefined,
      value: undefined,
      bytes: undefined,
    }
    this.parts.push(this.current)
    if (fileName || (fileName === undefined && use === 'file')) this.countFile()
  }

  data(chunk: Uint8Array): void {
    const part = this.current
    // A file with no name counts only once it turns out not to be an empty file input.
    if (part.size === 0 && part.headers.fileName === '') this.countFile()
    part.size += chunk.length
    if (part.use === 'skipped') return
    part.chunks.add(chunk)
    if (part.use !== 'file') {
      this.textBytes += chunk.length
      if (this.textBytes > this.limits.body) throw tooLarge('body', this.limits.body)
    } else if (this.store && !part.spills && this.bytesInMemory + part.size > this.limits.memory) {
      part.spills = true
      this.spilling.push(part)
    }
  }

  end(): void {
    const part = this.current
    const { headers, use, chunks, size } = part
    part.ended = true
    if (part.spills || (headers.fileName === '' && size === 0)) return
    if (use === 'file') this.bytesInMemory += size
    if (use === 'file' || use === 'skipped') part.value = fileOf(headers, chunks.take())
    else part.bytes = chunks.join()
    if (headers.name === '_charset_' && part.bytes && size < 50) this.named ??= String.fromCharCode(...part.bytes)
  }

  async flush(): Promise<void> {
    for (const part of this.spilling.splice(0)) {
      part.writer ??= await (this.store as FileStore).create()
      for (const chunk of part.chunks.take()) await part.writer.write(chunk)
      if (part.ended) part.value = fileOf(part.headers, [await part.writer.close()])
      else this.spilling.push(part)
    }
  }

  async discard(): Promise<void> {
    await Promise.allSettled(this.parts.map(({ writer }) => writer?.discard()))
  }

  finish(): Pairs {
    for (const { headers, use, value, bytes } of this.parts) {
      const type = bytes && headers.type ? parseParameterized(headers.type) : undefined
      const own = type?.parameters.get('charset')
      if (!bytes) this.pairs.add(headers.name, value)
      else if (use === 'json') this.pairs.add(headers.name, jsonPartText(bytes, own))
      else
        this.pairs.add(
          headers.name,
          partText(bytes, own ?? (type?.essence.endsWith('json') ? undefined : this.charset)),
          bytes,
        )
    }
    return this.pairs
  }

  private get charset(): string | undefined {
    return this.ownCharset ?? (this.named || this.pairs.settings.charset)
  }

  private countFile(): void {
    if (++this.files > this.limits.files) throw tooLarge('files', this.limits.files)
  }
}

function parserFor(boundary: string | undefined, parts: Parts): MultipartParser {
  if (boundary && boundary.length <= 200) return new MultipartParser(boundary, parts)
  throw malformed(
    'The Content-Type of a multipart body needs a boundary of 1 to 200 characters; with FormData, leave the header unset',
  )
}

async function stream(
  chunks: AsyncIterable<Uint8Array> | Uint8Array[],
  boundary: string | undefined,
  parts: Parts,
): Promise<Pairs | null> {
  let parser: MultipartParser | undefined
  try {
    for await (const chunk of chunks) {
      parser ??= parserFor(boundary, parts)
      parser.write(chunk)
      if (parts.spilling.length > 0) await parts.flush()
    }
    parser?.end()
    return parser ? parts.finish() : null
  } catch (failure) {
    await parts.discard()
    throw failure
  }
}

/** Reads a multipart body into `pairs`; null if the body is empty. */
export function readMultipart(incoming: Incoming, pairs: Pairs): Eventually<Pairs | null> {
  const { settings, reads, mayWait } = incoming
  const body = incoming.body()
  const store = incoming.options.files
  const limit = uploadLimit(settings.limits, store !== undefined)
  const boundary = body.type.parameters.get('boundary')
  const parts = new Parts(pairs, body.ownCharset, mayWait ? store : undefined)

  const read = (content: Uint8Array | AsyncIterable<Uint8Array>): Eventually<Pairs | null> => {
    if (!(content instanceof Uint8Array)) return stream(content, boundary, parts)
    if (content.length === 0) return null
    if (content.length > limit) throw tooLarge('upload', limit)
    if (store && mayWait) return stream([content], boundary, parts)
    const parser = parserFor(boundary, parts)
    parser.write(content)
    parser.end()
    return parts.finish()
  }
  // Streaming would leave nothing for a field that takes the body as it is.
  if (reads.keepsBody || body.parsed) return after(body.bytes(), read)
  return read(body.open('upload', limit))
}
