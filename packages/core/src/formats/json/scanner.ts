/** Thrown where a text stops being JSON. */
export class NotJson {
  constructor(readonly position: number) {}
}

export const quote = 0x22
export const openList = 0x5b
export const closeList = 0x5d
export const openObject = 0x7b
export const closeObject = 0x7d
const comma = 0x2c
const colon = 0x3a
const backslash = 0x5c
const minus = 0x2d
const point = 0x2e

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39

/** A slice of this many characters keeps the whole text in memory. Up to `smallText`, that does no harm. */
const longSlice = 13
const smallText = 4096

const isHex = (code: number): boolean => isDigit(code) || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x66)

/**
 * The tokens of a JSON text. It looks at the text's UTF-8, since an engine reads bytes faster than characters, and cuts
 * strings from the text. Each method starts at the byte `at`, and leaves that just past what it read.
 */
export class Scanner {
  at = 0
  /** How many more bytes than characters lie before `at`. */
  shift = 0
  /** The length from which a string must be copied out of the text. */
  readonly longString: number
  /** The last string had an escape in it. */
  private isEscaped = false

  constructor(
    readonly text: string,
    readonly bytes: Uint8Array,
  ) {
    this.longString = text.length > smallText ? longSlice : smallText
  }

  notJson(at: number): NotJson {
    return new NotJson(at - this.shift)
  }

  /** The byte at a place, or -1 past the end. */
  private byte(at: number): number {
    return at < this.bytes.length ? (this.bytes[at] as number) : -1
  }

  /** Passes over white space, and gives the byte after it, or -1 at the end. */
  peek(): number {
    let { at } = this
    let code = this.byte(at)
    while (code <= 0x20 && (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09)) code = this.byte(++at)
    this.at = at
    return code
  }

  expect(code: number): void {
    if (this.peek() !== code) throw this.notJson(this.at)
    this.at++
  }

  /** Steps into a list or an object, and says whether there is anything in it. */
  enter(closer: number): boolean {
    this.at++
    if (this.peek() !== closer) return true
    this.at++
    return false
  }

  /** Says whether another item or member follows. */
  goesOn(closer: number): boolean {
    const code = this.peek()
    if (code !== comma && code !== closer) throw this.notJson(this.at)
    this.at++
    return code === comma
  }

  /** `from` is past the characters that are known to be plain. */
  private skipString(from = this.at + 1): void {
    const { bytes } = this
    this.isEscaped = false
    for (let at = from; at < bytes.length; at++) {
      const code = bytes[at] as number
      // A character has one byte that is no continuation, and one of four bytes is two in the text.
      if (code > 0x7f) this.shift += code < 0xc0 ? 1 : code < 0xf0 ? 0 : -1
      else if (code === quote) {
        this.at = at + 1
        return
      } else if (code < 0x20) throw this.notJson(at)
      else if (code === backslash) at += this.escapeAt(at) - 1
    }
    throw this.notJson(bytes.length)
  }

  /** The length of an escape. */
  private escapeAt(at: number): number {
    const code = this.byte(at + 1)
    this.isEscaped = true
    if (code === quote || code === backslash || code === 0x6e || code === 0x2f) return 2
    if (code === 0x74 || code === 0x72 || code === 0x62 || code === 0x66) return 2
    let end = at + 2
    while (code === 0x75 && end < at + 6 && isHex(this.byte(end))) end++
    if (end < at + 6) throw this.notJson(at + 1)
    return 6
  }

  string(from?: number): string {
    const { text } = this
    const start = this.at - this.shift
    this.skipString(from)
    const end = this.at - this.shift
    if (this.isEscaped) return JSON.parse(text.slice(start, end))
    return end - start - 2 < this.longString ? text.slice(start + 1, end - 1) : detached(text.slice(start + 1, end - 1))
  }

  /** A member's name, and the colon after it. */
  key(): string {
    if (this.peek() !== quote) throw this.notJson(this.at)
    const key = this.string()
    this.expect(colon)
    return key
  }

  number(): number {
    const start = this.at
    const first = this.byte(start) === minus ? start + 1 : start
    let at = first
    let digits = 0
    let divisor = 1
    let code = this.byte(at)
    for (; isDigit(code); code = this.byte(++at)) digits = digits * 10 + (code - 0x30)
    if (at === first) throw this.notJson(at)
    if (at > first + 1 && this.byte(first) === 0x30) throw this.notJson(first + 1)
    if (code === point) {
      for (code = this.byte(++at); isDigit(code); code = this.byte(++at)) {
        digits = digits * 10 + (code - 0x30)
        divisor *= 10
      }
      if (divisor === 1) throw this.notJson(at)
    }
    this.at = at
    // Up to 15 digits and their power of ten are exact, and so their quotient is the nearest number.
    if ((code | 0x20) === 0x65 || at - first > 15) return this.longNumber(start)
    const size = divisor === 1 ? digits : digits / divisor
    return first === start ? size : -size
  }

  private longNumber(start: number): number {
    if ((this.byte(this.at) | 0x20) === 0x65) {
      const sign = this.byte(this.at + 1)
      const first = this.at + (sign === 0x2b || sign === minus ? 2 : 1)
      for (this.at = first; isDigit(this.byte(this.at)); ) this.at++
      if (this.at === first) throw this.notJson(first)
    }
    return Number(this.textFrom(start))
  }

  /** What has been read since a place, with nothing but ASCII in it. */
  protected textFrom(start: number): string {
    return detached(this.text.slice(start - this.shift, this.at - this.shift))
  }

  /** `true`, `false` or `null`. */
  word(code: number): boolean | null {
    const word = code === 0x74 ? words.true : code === 0x66 ? words.false : words.null
    for (let index = 0; index < word.length; index++, this.at++)
      if (this.byte(this.at) !== word[index]) throw this.notJson(this.at)
    return code === 0x6e ? null : code === 0x74
  }

  /**
   * Checks a value and passes over it, with no recursion, and gives the number of lists and objects in it. Should they
   * nest deeper than `deepest`, it stops there and gives -1.
   */
  skip(deepest = Infinity): number {
    let closers: number[] | undefined
    let count = 0
    for (;;) {
      const code = this.peek()
      if (code === openList || code === openObject) {
        count++
        if ((closers?.length ?? 0) >= deepest) return -1
        if (this.enter(code + 2)) {
          closers ??= []
          closers.push(code + 2)
          if (code === openObject) this.skipKey()
          continue
        }
      } else if (code === quote) this.skipString()
      else if (code === minus || isDigit(code)) this.number()
      else this.word(code)
      if (closers === undefined) return count
      while (closers.length > 0 && !this.goesOn(closers[closers.length - 1] as number)) closers.pop()
      if (closers.length === 0) return count
      if (closers[closers.length - 1] === closeObject) this.skipKey()
    }
  }

  private skipKey(): void {
    if (this.peek() !== quote) throw this.notJson(this.at)
    this.skipString()
    this.expect(colon)
  }

  /** Passes over a member's name and gives undefined, unless the name has an escape or is not ASCII. */
  oddKey(): string | undefined {
    if (this.peek() !== quote) throw this.notJson(this.at)
    const { at, shift } = this
    this.skipString()
    // White space before the colon is as rare.
    if (!this.isEscaped && this.shift === shift && this.byte(this.at) === colon) {
      this.at++
      return undefined
    }
    Object.assign(this, { at, shift })
    return this.key()
  }
}

const words = { true: [116, 114, 117, 101], false: [102, 97, 108, 115, 101], null: [110, 117, 108, 108] }

/** A slice keeps its whole text in memory. Joining makes a string of its own, of which the result is then a slice. */
const detached = (slice: string): string => ` ${slice}`.slice(1)
