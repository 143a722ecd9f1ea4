/** Thrown where a text stops being JSON. */
export class NotJson {
  constructor(readonly position: number) {}
}

export const quote = 0x22
export const comma = 0x2c
export const colon = 0x3a
export const openList = 0x5b
export const closeList = 0x5d
export const openObject = 0x7b
export const closeObject = 0x7d
const backslash = 0x5c
const minus = 0x2d
const point = 0x2e

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39

/** A slice of this many characters keeps the whole text in memory. Up to `smallText`, that does no harm. */
const longSlice = 13
const smallText = 4096

const escapes = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y

/** The tokens of a JSON text. Each method starts at `at`, and leaves it just past what it read. */
export class Scanner {
  at = 0
  /** The last string had an escape in it. */
  private isEscaped = false

  constructor(readonly text: string) {}

  /** Passes over white space, and gives the code of the character after it, or -1 at the end. */
  peek(): number {
    const { text } = this
    for (let { at } = this; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code > 0x20 || (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09)) {
        this.at = at
        return code
      }
    }
    this.at = text.length
    return -1
  }

  expect(code: number): void {
    if (this.peek() !== code) throw new NotJson(this.at)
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
    if (code !== comma && code !== closer) throw new NotJson(this.at)
    this.at++
    return code === comma
  }

  skipString(): void {
    const { text } = this
    this.isEscaped = false
    for (let at = this.at + 1; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code > backslash || (code > quote && code < backslash)) continue
      if (code === quote) {
        this.at = at + 1
        return
      }
      if (code < 0x20) throw new NotJson(at)
      if (code !== backslash) continue
      escapes.lastIndex = at
      if (!escapes.test(text)) throw new NotJson(at + 1)
      at = escapes.lastIndex - 1
      this.isEscaped = true
    }
    throw new NotJson(text.length)
  }

  string(): string {
    const { text, at: start } = this
    this.skipString()
    const end = this.at
    const isCopied = this.isEscaped || (end - start >= longSlice + 2 && text.length > smallText)
    return isCopied ? JSON.parse(text.slice(start, end)) : text.slice(start + 1, end - 1)
  }

  /** A member's name, and the colon after it. */
  key(): string {
    if (this.peek() !== quote) throw new NotJson(this.at)
    const key = this.string()
    this.expect(colon)
    return key
  }

  number(): number {
    const { text, at: start } = this
    const { length } = text
    const first = text.charCodeAt(start) === minus ? start + 1 : start
    let at = first
    let digits = 0
    let divisor = 1
    let code = 0
    for (; at < length; at++) {
      code = text.charCodeAt(at)
      if (!isDigit(code)) break
      digits = digits * 10 + (code - 0x30)
    }
    if (at === first) throw new NotJson(at)
    if (at > first + 1 && text.charCodeAt(first) === 0x30) throw new NotJson(first + 1)
    if (code === point) {
      for (at++; at < length; at++) {
        code = text.charCodeAt(at)
        if (!isDigit(code)) break
        digits = digits * 10 + (code - 0x30)
        divisor *= 10
      }
      if (divisor === 1) throw new NotJson(at)
    }
    this.at = at
    // Up to 15 digits and their power of ten are exact, and so their quotient is the nearest number.
    if ((code | 0x20) === 0x65 || at - first > 15) return this.longNumber(start)
    const size = divisor === 1 ? digits : digits / divisor
    return first === start ? size : -size
  }

  private longNumber(start: number): number {
    const { text } = this
    if (text[this.at] === 'e' || text[this.at] === 'E') {
      const first = this.at + (text[this.at + 1] === '+' || text[this.at + 1] === '-' ? 2 : 1)
      for (this.at = first; this.at < text.length && isDigit(text.charCodeAt(this.at)); ) this.at++
      if (this.at === first) throw new NotJson(first)
    }
    return Number(text.slice(start, this.at))
  }

  /** `true`, `false` or `null`. */
  word(code: number): boolean | null {
    const word = code === 0x74 ? 'true' : code === 0x66 ? 'false' : 'null'
    for (let index = 0; index < word.length; index++, this.at++) {
      if (this.at >= this.text.length || this.text.charCodeAt(this.at) !== word.charCodeAt(index))
        throw new NotJson(this.at)
    }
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
    if (this.peek() !== quote) throw new NotJson(this.at)
    this.skipString()
    this.expect(colon)
  }
}
