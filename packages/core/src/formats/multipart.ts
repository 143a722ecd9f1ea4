import { malformed } from '../errors/refusal.js'
import type { Incoming } from '../reading/incoming.js'
import { concat } from '../request/body.js'
import { after, type Eventually } from '../request/eventually.js'
import type { FileStore, FileWriter } from '../request/file-store.js'
import { parseParameterized } from '../request/header-values.js'
import { type Limits, tooLarge, uploadLimit } from '../request/limits.js'
import type { Pairs } from '../request/pairs.js'
import type { SentValue } from '../request/sent.js'
import { MultipartParser, type PartListener } from './multipart-parser.js'
import { jsonPartText, type PartHeaders, parsePartHeaders, partText, safeFileName } from './part-headers.js'

interface Part {
  readonly headers: PartHeaders
  readonly use: 'text' | 'json' | 'file' | 'skipped'
  chunks: Uint8Array[]
  size: number
  ended: boolean
  /** It goes to the store. */
  spills: boolean
  writer: FileWriter | undefined
  value: SentValue
}

const fileOf = ({ fileName = '', type }: PartHeaders, content: readonly (Uint8Array | Blob)[]): File =>
  new File(content as BlobPart[], safeFileName(fileName), { type })

/** Gathers the parts of one body, within the limits. Writing to the store waits until `flush`. */
class Parts implements PartListener {
  private readonly parts: Part[] = []
  private current!: Part
  private readonly limits: Limits
  private files = 0
  private textBytes = 0
  private bytesInMemory = 0
  readonly spilling: Part[] = []

  constructor(
    private readonly pairs: Pairs,
    private readonly charset: string | undefined,
    private readonly store: FileStore | undefined,
  ) {
    this.limits = pairs.scope.limits
  }

  begin(block: Uint8Array): void {
    if (this.parts.length === this.limits.pairs) throw tooLarge('pairs', this.limits.pairs, 'form')
    const headers = parsePartHeaders(block, this.charset)
    const use = headers.fileName === undefined ? 'text' : this.useOfFile(headers.name)
    this.current = {
      headers,
      use,
      chunks: [],
      size: 0,
      ended: false,
      spills: false,
      writer: undefined,
      value: undefined,
    }
    this.parts.push(this.current)
    if (headers.fileName) this.countFile()
  }

  data(chunk: Uint8Array): void {
    const part = this.current
    // A file with no name counts only once it turns out not to be an empty file input.
    if (part.size === 0 && part.headers.fileName === '') this.countFile()
    part.size += chunk.length
    if (part.use === 'skipped') return
    part.chunks.push(chunk)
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
    if (use === 'file' || use === 'skipped') part.value = fileOf(headers, chunks)
    else {
      const type = headers.type ? parseParameterized(headers.type) : undefined
      const own = type?.parameters.get('charset')
      const bytes = concat(chunks, size)
      if (use === 'json') part.value = jsonPartText(bytes, own)
      else part.value = partText(bytes, own ?? (type?.essence.endsWith('json') ? undefined : this.charset))
    }
    part.chunks = []
  }

  async flush(): Promise<void> {
    for (const part of this.spilling.splice(0)) {
      part.writer ??= await (this.store as FileStore).create()
      for (const chunk of part.chunks.splice(0)) await part.writer.write(chunk)
      if (part.ended) part.value = fileOf(part.headers, [await part.writer.close()])
      else this.spilling.push(part)
    }
  }

  async discard(): Promise<void> {
    await Promise.allSettled(this.parts.map(({ writer }) => writer?.discard()))
  }

  finish(): Pairs {
    for (const { headers, value } of this.parts) this.pairs.add(headers.name, value)
    return this.pairs
  }

  private useOfFile(name: string): Part['use'] {
    const readers = this.pairs.readersOf(name)
    if (readers.some(({ json }) => json)) return 'json'
    return readers.some(({ kind }) => kind === 'file' || kind === 'schema') ? 'file' : 'skipped'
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
  const { scope, mayWait } = incoming
  const body = incoming.body()
  const store = incoming.options.files
  const limit = uploadLimit(scope.limits, store !== undefined)
  const boundary = body.type.parameters.get('boundary')
  const parts = new Parts(pairs, body.charset, mayWait ? store : undefined)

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
  if (scope.keepsBody || body.parsed) return after(body.bytes(), read)
  return read(body.open('upload', limit))
}
