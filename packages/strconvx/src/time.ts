import { type BuiltinCodec, builtin } from './codec.js'
import { raise, StrconvError } from './error.js'

const rfc3339 = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d))?$/i
const unixSeconds = /^(-?)(\d+)(?:\.(\d+))?$/

// RFC 3339 has four digits for the year.
const earliest = -62167219200000
const latest = 253402300799999
const outOfRange = (): StrconvError => new StrconvError('range', 'a time must be in the years 0000 to 9999')

const millisecondsOf = (fraction = ''): number => Number(fraction.slice(0, 3).padEnd(3, '0'))
const dateAt = (time: number): Date | StrconvError =>
  time >= earliest && time <= latest ? new Date(time) : outOfRange()

/** The calendar repeats after 400 years, which keeps `Date.UTC` from moving the years 0 to 99 into the 1900s. */
const cycleMs = 146_097 * 86_400_000

const pairAt = (text: string, at: number): number => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48

function daysIn(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28
}

/** Each part of a text that matches `rfc3339` has a fixed place, from its start or from its end. */
function fromCalendar(text: string): Date | StrconvError {
  const year = pairAt(text, 0) * 100 + pairAt(text, 2)
  const month = pairAt(text, 5)
  const day = pairAt(text, 8)
  const hasClock = text.length > 10
  const hour = hasClock ? pairAt(text, 11) : 0
  const minute = hasClock ? pairAt(text, 14) : 0
  const second = hasClock ? pairAt(text, 17) : 0
  const hasOffset = hasClock && text[text.length - 3] === ':'
  const zoneAt = text.length - (hasOffset ? 6 : 1)
  const hours = hasOffset ? pairAt(text, zoneAt + 1) : 0
  const minutes = hasOffset ? pairAt(text, zoneAt + 4) : 0
  const dayExists = month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month)
  if (!dayExists || hour > 23 || minute > 59 || second > 59 || hours > 23 || minutes > 59) {
    return new StrconvError('range', 'the date or time does not exist')
  }
  const offset = (text[zoneAt] === '-' ? -1 : 1) * (hours * 60 + minutes)
  const milliseconds = zoneAt > 19 ? millisecondsOf(text.slice(20, zoneAt)) : 0
  return dateAt(Date.UTC(year + 400, month - 1, day, hour, minute - offset, second, milliseconds) - cycleMs)
}

function parseTime(text: string): Date | StrconvError {
  if (rfc3339.test(text)) return fromCalendar(text)
  const unix = unixSeconds.exec(text)
  if (unix) return dateAt((unix[1] ? -1 : 1) * (Number(unix[2]) * 1000 + millisecondsOf(unix[3])))
  return new StrconvError('syntax', 'a time is RFC 3339, YYYY-MM-DD or Unix seconds')
}

const dayMs = 86_400_000
const pairs = /* @__PURE__ */ Array.from({ length: 100 }, (_, count) => `${count}`.padStart(2, '0'))

function fractionOf(milliseconds: number): string {
  const hundredths = (milliseconds / 10) | 0
  if (milliseconds % 10 !== 0) return `.${pairs[hundredths]}${milliseconds % 10}`
  return milliseconds === 0 ? '' : `.${hundredths % 10 === 0 ? hundredths / 10 : pairs[hundredths]}`
}

function formatTime(value: Date): string {
  const time = value.getTime()
  if (!(time >= earliest && time <= latest)) return raise(outOfRange())
  // This is quicker than toISOString, whose fraction would have to be trimmed too.
  const year = value.getUTCFullYear()
  const date = `${pairs[(year / 100) | 0]}${pairs[year % 100]}-${pairs[value.getUTCMonth() + 1]}-${pairs[value.getUTCDate()]}`
  const ofDay = (time - Math.floor(time / dayMs) * dayMs) | 0
  const seconds = (ofDay / 1000) | 0
  const clock = `${pairs[(seconds / 3600) | 0]}:${pairs[((seconds / 60) | 0) % 60]}:${pairs[seconds % 60]}`
  return `${date}T${clock}${fractionOf(ofDay % 1000)}Z`
}

export const time: BuiltinCodec<Date> = builtin(parseTime, formatTime)
