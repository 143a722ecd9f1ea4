import { codecFor } from '@reqbind/strconvx'
import { Flaw, mustBe } from '../errors/flaw.js'
import { parserOf, type Scalar, textual } from './scalar.js'
import type { Zone } from './zone.js'

const usual = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/
const calendar = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?(?:(Z| UTC)| ?([+ -])(\d\d)(?::?(\d\d))?)?)?$/i
const months = 'JanFebMarAprMayJunJulAugSepOctNovDec'
const httpDates = [
  /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), (?<day>\d\d?) (?<month>\w{3}) (?<year>\d{4}) (?<clock>[\d:]{8}) (?:GMT|[+ -]0000)$/,
  /^(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day, (?<day>\d\d)-(?<month>\w{3})-(?<year>\d\d) (?<clock>[\d:]{8}) GMT$/,
  /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) (?<month>\w{3}) {1,2}(?<day>\d\d?) (?<clock>[\d:]{8}) (?<year>\d{4})$/,
]

const isTime = (value: unknown): value is Date => value instanceof Date && !Number.isNaN(value.getTime())
const timeFlaw = (what: string): Flaw => mustBe(what, 'time')
const monthNumberOf = (name: string): string => `${months.indexOf(name) / 3 + 1}`.padStart(2, '0')
const parseExisting = /* @__PURE__ */ parserOf(codecFor('time'), timeFlaw('a date and time that exist'))

function parseHttpDate(text: string): unknown {
  const {
    day = '',
    month = '',
    year = '',
    clock,
  } = httpDates.map((form) => form.exec(text)).find(Boolean)?.groups ?? {}
  if (!clock) return undefined
  const fullYear = year.length === 4 ? year : (year < '70' ? '20' : '19') + year
  return parseExisting(`${fullYear}-${monthNumberOf(month)}-${day.padStart(2, '0')}T${clock}Z`)
}

function parseDate(text: string, zone: Zone | undefined): unknown {
  const midnight = parseExisting(text)
  return zone && isTime(midnight) ? new Date(zone.startOfDay(midnight.getTime())) : midnight
}

function parseWallTime(text: string, zone: Zone | undefined): unknown {
  const wall = parseExisting(`${text}Z`)
  if (!isTime(wall)) return wall
  if (!zone) return timeFlaw('a time with Z or an offset such as +02:00, since the field has no tz')
  const [instant, again] = zone.instantsAt(wall.getTime())
  if (instant !== undefined && again === undefined) return new Date(instant)
  return timeFlaw(`a time with an offset, since ${zone.name} ${again ? 'repeats' : 'skips'} this clock time`)
}

/** A zone's name after the offset, which the offset outranks: as Java and Temporal print it, and as Go does. */
const zoneNames = [
  /^(\d{4}-[\d-]{5}T[\d:.]+(?:Z|[+ -]\d\d:\d\d))(?:\[!?(?:[a-z][\w+ /:=-]*|[+ -]\d\d:\d\d)\]){1,2}$/i,
  /^(\d{4}-[\d-]{5} [\d:.]+ [+ -]\d{4}) (?:[A-Za-z]{2,5}|[+ -]\d\d(?:\d\d)?)(?: m=[+ -][\d.]+)?$/,
]

/** What JavaScript's `toString` prints. */
const printedDate = /^[A-Z][a-z]{2} ([A-Z][a-z]{2}) (\d\d) (\d{4}) ([\d:]{8}) GMT([+ -]\d{4})(?: \([^()]*\))?$/

/** The date, clock time and offset alone of a time that a language printed in its own way. */
function unprinted(text: string): string | undefined {
  const [, month, day, year, clock, offset] = printedDate.exec(text) ?? []
  if (month) return `${year}-${monthNumberOf(month)}-${day}T${clock}${offset}`
  return zoneNames.map((form) => form.exec(text)?.[1]).find(Boolean)
}

function parseTime(text: string, zone: Zone | undefined): unknown {
  if (usual.test(text)) return parseExisting(text)
  const [, date, clock, seconds = ':00', utc, sign, hours, minutes = '00'] = calendar.exec(text) ?? []
  // `09:30 15` may be an offset that lost its +, or seconds after a slip.
  if (sign === ' ' && / \d\d$/.test(text))
    return timeFlaw('a time with an offset such as +01:00; in a query, write + as %2B')
  if (date && !clock) return parseDate(date, zone)
  if (date && !utc && !sign) return parseWallTime(`${date}T${clock}${seconds}`, zone)
  if (date)
    return parseExisting(`${date}T${clock}${seconds}${utc ? 'Z' : `${sign === '-' ? '-' : '+'}${hours}:${minutes}`}`)
  if (/^\d{9,10}(?:\.\d+)?$/.test(text)) return parseExisting(text)
  if (/^[+-]?\d+(?:\.\d+)?$/.test(text)) {
    return timeFlaw('RFC 3339, or Unix seconds of 9 or 10 digits; other numbers need coder=unix or coder=unixms')
  }
  const plain = text.length < 200 ? unprinted(text) : undefined
  return plain === undefined ? parseHttpDate(text) : parseTime(plain, zone)
}

interface TimeSpelling {
  what: string
  /** A `Date`, a `Flaw`, or undefined for text in another spelling. */
  parse(text: string): unknown
  format(value: Date): string
  schema: Scalar['schema']
  /** It rounds nothing, so what it writes need not be read back. */
  isExact?: boolean
}

const yearTenThousand = 253_402_300_800_000

function timeScalar({ what, schema, isExact, ...spelling }: TimeSpelling): Scalar {
  const flaw = timeFlaw(what)
  const parse = (text: string): unknown => spelling.parse(text.trim()) ?? flaw
  const checked = (value: Date): string => {
    // No spelling has more than four digits for the year, and past that a Date may not even be written.
    const text = Math.abs(value.getUTCFullYear()) < 20_000 ? spelling.format(value) : ''
    const back = parse(text)
    if (isTime(back) && back.getTime() === value.getTime()) return text
    throw new RangeError(`it would not read back equal as ${what}`)
  }
  const isUsual = (value: Date): boolean => value.getTime() >= 0 && value.getTime() < yearTenThousand
  const format = isExact ? (value: Date): string => (isUsual(value) ? spelling.format(value) : checked(value)) : checked
  const scalar = textual({ family: 'time', flaw, holds: isTime, parse, format, schema })
  const number = timeFlaw(`${what}, sent as a string; a number needs coder=unix or coder=unixms`)
  // A format such as YAML has dates of its own.
  return {
    ...scalar,
    fromData: (data) => (isTime(data) ? data : typeof data === 'number' ? number : scalar.fromData(data)),
  }
}

export const time = (zone: Zone | undefined, format: (value: Date) => string = codecFor('time').format): Scalar =>
  timeScalar({
    what: 'a time such as 2024-03-01T09:30:00Z',
    parse: (text) => parseTime(text, zone),
    format,
    isExact: true,
    schema: { type: 'string', format: 'date-time' },
  })

export const date = (zone: Zone | undefined): Scalar =>
  timeScalar({
    what: 'a date such as 2024-03-01',
    parse: (text) => (/^\d{4}-\d\d-\d\d$/.test(text) ? parseDate(text, zone) : undefined),
    format: (value) => new Date(value.getTime() + (zone?.offsetAt(value.getTime()) ?? 0)).toISOString().slice(0, 10),
    schema: { type: 'string', format: 'date' },
  })

export const httpDate = (): Scalar =>
  timeScalar({
    what: 'an HTTP date such as Fri, 01 Mar 2024 09:30:00 GMT',
    parse: parseHttpDate,
    format: (value) => value.toUTCString(),
    schema: { type: 'string', format: 'http-date' },
  })

export function unixTime(unit: 'seconds' | 'milliseconds'): Scalar {
  const seconds = unit === 'seconds'
  const scalar = timeScalar({
    what: `a number of ${unit} since 1970`,
    parse(text) {
      if (!/^-?\d+(?:\.\d+)?$/.test(text)) return undefined
      const value = parseExisting(seconds ? text : (Math.trunc(Number(text)) / 1000).toFixed(3))
      return value instanceof Flaw ? undefined : value
    },
    format: (value) => `${seconds ? value.getTime() / 1000 : value.getTime()}`,
    schema: { type: seconds ? 'number' : 'integer', format: seconds ? 'unix-time' : 'unix-time-ms' },
  })
  const notNumber = timeFlaw(`a number of ${unit} since 1970, sent as a number`)
  return {
    ...scalar,
    fromData: (data) => (typeof data === 'number' ? scalar.parse(`${data}`) : notNumber),
    toData: (value) => Number(scalar.format(value)),
  }
}
