import { malformed } from '../errors/refusal.js'
import { concat } from './arriving.js'

export interface PartListener {
  /** The bytes from the line break after a boundary to the end of the part's last header. */
  begin(headers: Uint8Array): void
  data(chunk: Uint8Array): void
  end(): void
}

const CR = 13
const LF = 10
const dash = 45
const longestHeaders = 16 * 1024
const longestPadding = 256

/** Cuts a multipart body into parts as its chunks arrive. It holds back only what may be the start of a boundary. */
export class MultipartParser {
  private readonly delimiter: Uint8Array
  /** How far the search may jump, by the byte under the delimiter's last place (Boyer-Moore-Horspool). */
  private readonly jumps = new Uint8Array(256)
  private state: 'preamble' | 'headers' | 'content' | 'epilogue' = 'preamble'
  // The first boundary needs no line break before it.
  private held: Uint8Array = Uint8Array.of(CR, LF)
  private headersSearched = 0
  /** How many bytes before a part's content are still to pass. */
  private lead = 0

  /** `boundary` has at most 200 bytes. */
  constructor(
    boundary: string,
    private readonly listener: PartListener,
  ) {
    this.delimiter = Uint8Array.from(`\r\n--${boundary}`, (character) => character.charCodeAt(0))
    const last = this.delimiter.length - 1
    this.jumps.fill(last + 1)
    for (let at = 0; at < last; at++) this.jumps[this.delimiter[at] as number] = last - at
  }

  write(chunk: Uint8Array): void {
    // Joining costs a copy, so a large chunk lends only its start to what was held back.
    const lent = this.held.length > 0 && chunk.length > 2048 ? 1024 : 0
    if (lent > 0) this.parse(chunk.subarray(0, lent))
    this.parse(new Uint8Array(chunk.buffer, chunk.byteOffset + lent, chunk.length - lent))
  }

  end(): void {
    if (this.state === 'preamble')
      throw malformed('The multipart body does not hold the boundary that its Content-Type names')
    if (this.state !== 'epilogue') throw malformed('The multipart body ends before its closing boundary')
  }

  private parse(chunk: Uint8Array): void {
    const { held } = this
    const bytes = held.length > 0 ? concat([held, chunk], held.length + chunk.length) : chunk
    let at = 0
    for (let before: string | undefined; before !== this.state && this.state !== 'epilogue'; ) {
      before = this.state
      at = this.state === 'headers' ? this.readHeaders(bytes, at) : this.readContent(bytes, at)
    }
    this.held = bytes.subarray(this.state === 'epilogue' ? bytes.length : at)
  }

  private readHeaders(bytes: Uint8Array, start: number): number {
    const stop = Math.min(bytes.length - 3, start + longestHeaders)
    for (let at = start + this.headersSearched; at < stop; at++) {
      if (bytes[at] !== CR || bytes[at + 1] !== LF || bytes[at + 2] !== CR || bytes[at + 3] !== LF) continue
      this.headersSearched = 0
      this.state = 'content'
      this.listener.begin(bytes.subarray(start, at))
      // An empty part may have no line of its own, so the blank line's break can be the start of a delimiter too.
      this.lead = 2
      return at + 2
    }
    this.headersSearched = Math.max(stop - start, 0)
    if (this.headersSearched === longestHeaders)
      throw malformed(`The headers of a multipart part may have at most ${longestHeaders} bytes`)
    return start
  }

  private readContent(bytes: Uint8Array, start: number): number {
    for (let from = start; ; ) {
      const found = this.find(bytes, from)
      let after = found + this.delimiter.length
      const closes = bytes[after] === dash && bytes[after + 1] === dash
      const stop = after + longestPadding
      while (after < stop && (bytes[after] === 32 || bytes[after] === 9)) after++
      const isUndecided = after + 2 > bytes.length
      if (!isUndecided && bytes[after] === LF && this.state === 'preamble') {
        throw malformed('The lines of a multipart body must end with CRLF, not LF alone')
      }
      if (!isUndecided && !closes && (bytes[after] !== CR || bytes[after + 1] !== LF)) {
        // Content may start with the boundary, as long as the line goes on.
        from = found + 1
        continue
      }
      const inPart = this.state === 'content'
      if (inPart && found > start + this.lead) this.listener.data(bytes.subarray(start + this.lead, found))
      if (found > start) this.lead = 0
      if (isUndecided) return found
      if (inPart) this.listener.end()
      this.state = closes ? 'epilogue' : 'headers'
      return after
    }
  }

  /** The first place where the delimiter stands, or would if the bytes went on; their length if there is none. */
  private find(bytes: Uint8Array, from: number): number {
    const { delimiter, jumps } = this
    const last = delimiter.length - 1
    const lastByte = delimiter[last]
    let at = from
    while (at + last < bytes.length) {
      const byte = bytes[at + last] as number
      if (byte === lastByte && this.standsAt(bytes, at, last)) return at
      at += jumps[byte] as number
    }
    while (at < bytes.length && !this.standsAt(bytes, at, bytes.length - at)) at++
    return at
  }

  private standsAt(bytes: Uint8Array, start: number, length: number): boolean {
    for (let at = 0; at < length; at++) if (bytes[start + at] !== this.delimiter[at]) return false
    return true
  }
}
