import { BindError } from '../errors/bind-error.js'
import { lostBy, malformed, mustWait, Refusal } from '../errors/refusal.js'
import { type Arriving, gather, wholeOf } from './arriving.js'
import { charsetOf, decodeBody, knownCharset } from './charset.js'
import { parseContentType } from './content-type.js'
import { type Eventually, settling } from './eventually.js'
import type { Parameterized } from './header-values.js'
import { inflate } from './inflate.js'
import { type Limits, tooLarge } from './limits.js'
import type { RequestSource } from './source.js'

type BodyLimit = 'body' | 'upload'

/** Why a body could not be read to its end. */
function refusalFor(cause: unknown): Refusal {
  if (cause instanceof Refusal) return cause
  const issue = cause instanceof BindError ? cause.issues[0] : undefined
  return issue
    ? new Refusal('malformed_body', issue.message, issue)
    : malformed('The body ended before it was complete', cause)
}

async function* arriving(content: Uint8Array | Arriving): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of content instanceof Uint8Array ? [content] : content) if (chunk.length > 0) yield chunk
  } catch (cause) {
    throw refusalFor(cause)
  }
}

/** Compression can add a little, and a stream of empty blocks would otherwise never end. */
const slackFor = (limit: number): number => 1024 + limit / 100

async function* limited(
  chunks: AsyncGenerator<Uint8Array>,
  name: BodyLimit,
  limit: number,
  slack = 0,
): AsyncGenerator<Uint8Array> {
  let size = 0
  for await (const chunk of chunks) {
    size += chunk.length
    if (size > limit + slack) throw tooLarge(name, limit)
    yield chunk
  }
}

/** A request's body. Its bytes are read at most once, however many fields need them. */
export class Body {
  readonly type: Parameterized
  /** What an earlier parser left, unless that is the bytes themselves. */
  readonly parsed: RequestSource['parsed']
  /** The bytes of the text that `text` gave, if they are its UTF-8. */
  utf8: Uint8Array | undefined = undefined
  private content: RequestSource['body']
  private encoding: string | undefined = undefined

  constructor(
    private readonly source: RequestSource,
    private readonly limits: Limits,
    private readonly mayWait: boolean,
    /** The charset of a body that names none. */
    private readonly usualCharset: string | undefined,
  ) {
    this.type = parseContentType(source.header('content-type') ?? '')
    const isAbsent = source.method === 'GET' || source.method === 'HEAD'
    const parsed = isAbsent ? undefined : source.parsed
    const isEmpty = parsed !== undefined && (this.declaredSize === 0 || parsed.text === '')
    this.parsed = isEmpty || parsed?.data instanceof Uint8Array ? undefined : parsed
    if (parsed) this.content = parsed.data instanceof Uint8Array ? parsed.data : undefined
    else if (isAbsent) this.content = undefined
    else {
      this.content = source.body
      const encoding = source.header('content-encoding')?.trim().toLowerCase()
      if (encoding && encoding !== 'identity') this.encoding = encoding
    }
  }

  get charset(): string | undefined {
    return this.ownCharset ?? this.usualCharset
  }

  get ownCharset(): string | undefined {
    return this.type.parameters.get('charset')
  }

  private get declaredSize(): number {
    return Number(this.source.header('content-length') || Number.NaN)
  }

  /** The inflated content: at hand, or to be streamed once. It is refused as soon as it passes the limit. */
  open(name: BodyLimit, limit: number): Uint8Array | AsyncGenerator<Uint8Array> {
    const { content, encoding } = this
    if (content instanceof Uint8Array && (encoding === undefined || content.length === 0)) {
      if (content.length > limit) throw tooLarge(name, limit)
      return content
    }
    if (!content || (this.declaredSize === 0 && !(content instanceof Uint8Array))) return new Uint8Array(0)
    if (!this.mayWait) throw mustWait('A streamed or compressed body')
    if (encoding === undefined) {
      if (this.declaredSize > limit) throw tooLarge(name, limit)
      return limited(arriving(content), name, limit)
    }
    return limited(inflate(limited(arriving(content), name, limit, slackFor(limit)), encoding), name, limit)
  }

  /** Whether there is no body. To find out, it may consume some of one that no field can read. */
  isEmpty(): Eventually<boolean> {
    if (this.parsed) return false
    if (this.content instanceof Uint8Array) return this.content.length === 0
    if (this.content && this.declaredSize > 0) return false
    const chunks = this.open('body', Infinity)
    if (chunks instanceof Uint8Array) return chunks.length === 0
    return chunks.next().then(async ({ done }) => (await chunks.return(undefined)) && done === true)
  }

  bytes(): Eventually<Uint8Array> {
    if (this.parsed) return this.bytesFromText(this.parsed)
    const { content } = this
    if (this.mayWait && content && !(content instanceof Uint8Array) && this.declaredSize !== 0)
      return this.take(content)
    const chunks = this.open('body', this.limits.body)
    if (chunks instanceof Uint8Array) return chunks
    return gather(chunks).then((inflated) => {
      this.content = inflated
      this.encoding = undefined
      return inflated
    })
  }

  /** The text, or undefined for an empty body. `labelOf` finds the charset of a body that names its own. */
  text(labelOf?: (bytes: Uint8Array) => string | undefined): Eventually<string | undefined> {
    if (this.parsed) return this.keptText(this.parsed)
    const bytes = this.bytes()
    return bytes instanceof Uint8Array ? this.decode(bytes, labelOf) : bytes.then((all) => this.decode(all, labelOf))
  }

  private decode(bytes: Uint8Array, labelOf?: (bytes: Uint8Array) => string | undefined): string | undefined {
    if (bytes.length === 0) return undefined
    const label = this.ownCharset ?? labelOf?.(bytes) ?? this.usualCharset
    // No byte-order mark starts with a character of ASCII.
    if ((bytes[0] as number) < 0x80 && bytes[0] !== 0 && knownCharset(label) === 'UTF-8') this.utf8 = bytes
    return decodeBody(bytes, label)
  }

  /** Holds what a parser has read to the limit, as far as the headers tell. */
  checkDeclaredSize(name: BodyLimit, limit: number): void {
    if (this.declaredSize > limit) throw tooLarge(name, limit)
  }

  private take(content: Arriving): Eventually<Uint8Array> {
    const limit = this.limits.body
    const most = this.encoding === undefined ? limit : limit + slackFor(limit)
    const check = (size: number): void => {
      if (size > most) throw tooLarge('body', limit)
    }
    check(this.declaredSize)
    return settling(
      () => wholeOf(content, check),
      (bytes) => {
        this.content = bytes
        return this.bytes()
      },
      (cause) => {
        throw refusalFor(cause)
      },
    )
  }

  private keptText({ by, data, text }: NonNullable<Body['parsed']>): string {
    // Under a JSON type, a string may be the parsed value rather than the body's text.
    const kept = text ?? (typeof data === 'string' && !this.type.essence.endsWith('json') ? data : undefined)
    if (kept === undefined) throw lostBy(by, 'its text')
    const size = new TextEncoder().encode(kept).length
    if (size > this.limits.body) throw tooLarge('body', this.limits.body)
    if (kept.includes('\uFFFD') && size !== this.declaredSize) throw lostBy(by, 'the bytes that are not UTF-8')
    // UTF-16 that was read as UTF-8 keeps its size, and its high bytes turn into control codes.
    if (size === this.declaredSize && /^utf-?16/i.test(this.charset ?? '') && /[^\t-\uffff]/.test(kept))
      throw lostBy(by, 'its UTF-16 text')
    return kept.replace(/^\uFEFF/, '')
  }

  /** Text gives its bytes back only if they were UTF-8, and their number shows that the parser dropped no mark. */
  private bytesFromText(parsed: NonNullable<Body['parsed']>): Uint8Array {
    const bytes = parsed.text === undefined ? undefined : new TextEncoder().encode(parsed.text)
    if (bytes?.length !== this.declaredSize || charsetOf(this.charset) !== 'UTF-8')
      throw lostBy(parsed.by, 'its raw bytes')
    this.keptText(parsed)
    return bytes
  }
}
