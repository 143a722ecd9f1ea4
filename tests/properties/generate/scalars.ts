import fc from 'fast-check'
import { awkwardText, ordinaryText } from './texts.js'

class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  static fromString(text: string): Point | null {
    const [, x, y] = /^(-?\d{1,9}):(-?\d{1,9})$/.exec(text) ?? []
    return x ? new Point(Number(x) + 0, Number(y) + 0) : null
  }

  toString(): string {
    return `${this.x}:${this.y}`
  }
}

/** A type that is one piece of text, with the values that it can hold. */
export interface Scalar {
  type: string
  /** The builder's first argument, if it has one. */
  argument?: unknown
  tag?: string
  ordinary: fc.Arbitrary<unknown>
  awkward: fc.Arbitrary<unknown>
  holds(value: unknown): boolean
  fallback?: [text: string, value: unknown]
}

function integer(type: string, min: number, max: number): Scalar {
  const holds = (value: unknown) => Number.isInteger(value) && Number(value) >= min && Number(value) <= max
  return { type, ordinary: fc.nat(100), awkward: fc.integer({ min, max }), holds, fallback: ['7', 7] }
}

function bigInteger(type: string, min: bigint, max: bigint): Scalar {
  const holds = (value: unknown) => typeof value === 'bigint' && value >= min && value <= max
  const values = fc.bigInt({ min, max })
  return { type, ordinary: values, awkward: values, holds, fallback: ['9007199254740993', 9007199254740993n] }
}

const anyTime = fc.oneof(
  fc.date({ noInvalidDate: true }),
  fc.date({ noInvalidDate: true, min: new Date('0000-01-01T00:00:00Z'), max: new Date('9999-12-31T23:59:59Z') }),
)

/** `step` is the finest difference that the tag's spelling can show, in milliseconds. */
function time(step: number, tag?: string, offset = 0): Scalar {
  const ordinary = fc.integer({ min: 0, max: Math.floor(4e12 / step) }).map((steps) => new Date(steps * step - offset))
  const holds = (value: unknown) => value instanceof Date && !Number.isNaN(value.getTime())
  return { type: 'time', ...(tag && { tag }), ordinary, awkward: fc.oneof(ordinary, anyTime), holds }
}

function bytes(tag?: string): Scalar {
  const [ordinary, awkward] = [fc.uint8Array({ minLength: 1 }), fc.uint8Array({ maxLength: 4 })]
  return { type: 'bytes', ...(tag && { tag }), ordinary, awkward, holds: (value) => value instanceof Uint8Array }
}

function oneOf(type: string, values: readonly unknown[], more?: Partial<Scalar>): Scalar {
  const any = fc.constantFrom(...values)
  return { type, ordinary: any, awkward: any, holds: (value) => values.includes(value), ...more }
}

/** A literal, or for several values an enum. */
export const tagScalar = (values: readonly unknown[]): Scalar =>
  values.length > 1 ? oneOf('enum', values, { argument: values }) : oneOf('literal', values, { argument: values[0] })

const finite = { noNaN: true, noDefaultInfinity: true }
const prices = fc.nat(100_000).map((cents) => cents / 100)
const points = fc.tuple(fc.integer({ min: -999, max: 999 }), fc.nat(999)).map(([x, y]) => new Point(x, y))
const members = ['asc', 'in stock', 'a&b', 3, -1.5]
const oddMembers = ['', ' padded ', 'a,b', '03', 3, 1e21]

export const string: Scalar = {
  type: 'string',
  ordinary: ordinaryText,
  awkward: awkwardText,
  holds: (value) => typeof value === 'string',
  fallback: ["'a, b; it''s'", "a, b; it's"],
}

export const plainBytes = bytes()

export const scalars: Scalar[] = [
  integer('int', -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  integer('uint', 0, Number.MAX_SAFE_INTEGER),
  ...[8, 16, 32].flatMap((bits) => [
    integer(`int${bits}`, -(2 ** (bits - 1)), 2 ** (bits - 1) - 1),
    integer(`uint${bits}`, 0, 2 ** bits - 1),
  ]),
  bigInteger('int64', -(2n ** 63n), 2n ** 63n - 1n),
  bigInteger('uint64', 0n, 2n ** 64n - 1n),
  oneOf('bool', [true, false], { fallback: ['true', true] }),
  { type: 'float', ordinary: prices, awkward: fc.double(finite), holds: Number.isFinite, fallback: ['0.5', 0.5] },
  { type: 'float32', ordinary: prices.map(Math.fround), awkward: fc.float(finite), holds: Number.isFinite },
  { ...time(1), fallback: ['2024-03-01', new Date('2024-03-01')] },
  time(1, 'tz=Europe/Oslo'),
  time(1, 'coder=unix'),
  time(1, 'coder=unixms'),
  time(1000, 'coder=httpdate'),
  time(86_400_000, 'coder=date'),
  time(86_400_000, 'coder=date;tz=Asia/Tokyo', 9 * 3_600_000),
  plainBytes,
  bytes('coder=base64url'),
  oneOf('enum', members, { argument: members, fallback: ['asc', 'asc'] }),
  oneOf('enum', oddMembers, { argument: oddMembers, ordinary: fc.constantFrom('03', 3, 1e21) }),
  { type: 'custom', argument: Point, ordinary: points, awkward: points, holds: (value) => value instanceof Point },
  { ...integer('uint', 0, Number.MAX_SAFE_INTEGER), tag: 'coder=hex', fallback: ['ff', 255] },
]
