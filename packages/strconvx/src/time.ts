import { type BuiltinCodec, builtin } from './codec.js'
import { raise, StrconvError } from './error.js'

const rfc3339 = /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d):(\d\d)(?:\.(\d+))?(?:Z|([+-])(\d\d):(\d\d)))?$/i
const unixSeconds = /^(-?)(\d+)(?:\.(\d+))?$/

// RFC 3339 has four digits for the year.
const earliest = -62167219200000
const latest = 253402300799999
const outOfRange = (): StrconvError => new StrconvError('range', 'a time must be in the years 0000 to 9999')

const millisecondsOf = (fraction = ''): number => Number(fraction.slice(0, 3).padEnd(3, '0'))
const dateAt = (time: number): Date | StrconvError =>
  time >= earliest && time <= latest ? new Date(time) : outOfRange()

function fromCalendar(match: RegExpExecArray): Date | StrconvError {
  const part = (index: number): number => Number(match[index] ?? 0)
  const date = new Date(0)
  // Date.UTC would move the years 0 to 99 into the 1900s.
  date.setUTCFullYear(part(1), part(2) - 1, part(3))
  const dayExists = date.getUTCMonth() === part(2) - 1 && date.getUTCDate() === part(3)
  if (!dayExists || part(4) > 23 || part(5) > 59 || part(6) > 59 || part(9) > 23 || part(10) > 59) {
    return new StrconvError('range', 'the date or time does not exist')
  }
  const offset = (match[8] === '-' ? -1 : 1) * (part(9) * 60 + part(10))
  return dateAt(date.setUTCHours(part(4), part(5) - offset, part(6), millisecondsOf(match[7])))
}

function parseTime(text: string): Date | StrconvError {
  const calendar = rfc3339.exec(text)
  if (calendar) return fromCalendar(calendar)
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
