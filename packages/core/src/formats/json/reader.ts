import type { Settings } from '../../fields/settings.js'
import { tooLarge } from '../../http/limits.js'
import { setMember } from '../../http/objects.js'
import { generateObjectReader, smallText } from './generate.js'
import type { Outline } from './outline.js'
import { closeList, closeObject, openList, openObject, quote, Scanner } from './scanner.js'

/** The digits of a JSON number that is an integer; undefined for any other. */
function digitsOf(number: string): string | undefined {
  const [, sign = '', whole = '', fraction = '', exponent = '0'] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(number) ?? []
  const point = whole.length + Number(exponent)
  const digits = whole + fraction
  if (point < 1 || point > digits.length + 20 || /[1-9]/.test(digits.slice(point))) return undefined
  return sign + digits.slice(0, point).padEnd(point, '0')
}

/** Levels that the reader goes down. The walk refuses less than this, so it only keeps the stack whole. */
const deepest = 600

const startOfNull = 0x6e

/**
 * Reads JSON by its type. What a field reads is what `JSON.parse` would give, except that a 64-bit integer keeps its
 * digits. All else is checked and passed over: it leaves no member, or an empty list or object where one is no use.
 */
export class JsonReader extends Scanner {
  private depth = 0
  private left: number
  /** Once an object has been read twice, none is cut short, or each level would double the work. */
  private hasReread = false

  constructor(
    text: string,
    bytes: Uint8Array,
    private readonly settings: Settings,
    private readonly source: string | undefined,
  ) {
    super(text, bytes)
    this.left = settings.mostValues
  }

  document(outline: Outline): unknown {
    const data = this.value(outline)
    if (this.peek() >= 0) throw this.notJson(this.at)
    return data
  }

  value(outline: Outline): unknown {
    const code = this.peek()
    if (code === quote) return this.string()
    if (code === openObject || code === openList) return this.holder(outline, code)
    if (code > 0x39) return this.word(code)
    return outline.isExact ? this.integer(outline.isMixed) : this.number()
  }

  /** Passes over a value that nothing reads, and gives one that weighs the same when options are compared. */
  standIn(): null | 0 {
    const code = this.peek()
    const start = this.at
    this.skip()
    return code === startOfNull || (code === quote && this.at - start === 2) ? null : 0
  }

  private holder(outline: Outline, code: number): unknown {
    if (outline.isOpen) return this.open()
    if (!(code === openList ? outline.takesList : outline.takesObject)) {
      this.skip()
      return code === openList ? noItems : noMembers
    }
    this.spend(code === openList ? 8 : outline.weight)
    if (++this.depth > deepest) throw tooLarge('depth', this.settings.limits.depth, this.source)
    if (outline.readObject === undefined && code === openObject)
      outline.readObject = this.settings.generateCode ? generateObjectReader(outline) : null
    const data =
      code === openList
        ? this.list(outline)
        : outline.readObject
          ? outline.readObject(this as never)
          : this.object(outline)
    this.depth--
    return data
  }

  private spend(values: number): void {
    this.left -= values
    if (this.left < 0) throw tooLarge('values', this.settings.mostValues, this.source)
  }

  private open(): unknown {
    const { settings } = this
    const start = this.at - this.shift
    const count = this.skip(settings.limits.depth)
    if (count < 0) throw tooLarge('depth', settings.limits.depth, this.source)
    this.spend(8 * count)
    return JSON.parse(this.text.slice(start, this.at - this.shift))
  }

  /** A number that a double would round into an integer is given as a bigint, or as its text if it is no integer. */
  private integer(isMixed: boolean): unknown {
    const start = this.at
    const number = this.number()
    if (!Number.isFinite(number)) return isMixed ? number : this.textFrom(start)
    if (!Number.isInteger(number) || number === 0 || (this.at - start < 16 && Number.isSafeInteger(number)))
      return number
    const written = this.textFrom(start)
    const digits = digitsOf(written)
    if (digits === undefined || digits.length > 21) return isMixed ? number : (digits ?? written)
    return Number.isSafeInteger(number) ? number : BigInt(digits)
  }

  private list(outline: Outline): unknown[] {
    if (!this.enter(closeList)) return []
    const { item, mostItems } = outline
    const items = [this.value(item)]
    while (this.goesOn(closeList)) {
      if (items.length > mostItems) this.skip()
      else items.push(this.value(item))
    }
    // An array that has grown keeps room for 16 more, which a million short ones would make count.
    return items.length > 1 && items.length < 16 && this.text.length > smallText ? items.slice() : items
  }

  /** The position of the member that comes next, if it is the one at `expected` and its name is written plainly. */
  private expectedAt({ spellings }: Outline, expected: number): number | undefined {
    const spelling = spellings[expected]
    if (spelling === undefined || this.peek() !== quote) return undefined
    const { bytes, at } = this
    for (let index = 1; index < spelling.length; index++) if (bytes[at + index] !== spelling[index]) return undefined
    this.at = at + spelling.length
    return expected
  }

  private object(outline: Outline): object {
    const most = this.hasReread ? Infinity : outline.mostEntries
    const { at, shift } = this
    const data: Record<string, unknown> = {}
    let kept = 0
    let isCut = false
    let expected = 0
    for (let more = this.enter(closeObject); more; more = this.goesOn(closeObject)) {
      let position = this.expectedAt(outline, expected)
      const key = position === undefined ? this.key() : (outline.names[position] as string)
      position ??= outline.positions.get(key)
      const isRepeat = most !== Infinity && Object.hasOwn(data, key)
      if (isRepeat && isCut) {
        // A later value may take an entry away, and so make room for those that were passed over.
        Object.assign(this, { at, shift, hasReread: true })
        return this.object(outline)
      }
      if (position === undefined && (!outline.hasRest || kept > most)) {
        const held = this.standIn()
        if (outline.hasRest) isCut = true
        else if (outline.keepsUnknown) setMember(data, key, held)
        continue
      }
      const value = this.value(position === undefined ? outline.rest : outline.member(position))
      if (position !== undefined) expected = position + 1
      if (most !== Infinity) kept += +(value !== null) - +(isRepeat && data[key] !== null)
      setMember(data, key, value)
    }
    return data
  }
}

const noItems = /* @__PURE__ */ Object.freeze([])
const noMembers = /* @__PURE__ */ Object.freeze({})
