import { codecFor } from '@reqbind/strconvx'

// The tests behind format=. Each takes time in proportion to its text.

const email =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:(?!-)[\p{L}\p{M}\d-]{1,63}(?<!-)\.)+(?!-)[\p{L}\p{M}\d-]{2,63}(?<!-)$/u

/** DNS allows 253 bytes. Punycode takes time with the square of a name's length. */
const longestHost = 1000

function hostLengthIn(url: string): number {
  const authority = /\/\/([^/?#]*)/.exec(url)?.[1] ?? ''
  return authority.length - authority.lastIndexOf('@') - 1
}

/** `new URL` alone would take `example.com:80` and `javascript:…`, and mend spaces and backslashes. */
const isUrl = (text: string): boolean =>
  /^(?!javascript:|vbscript:|data:)[a-z][a-z\d+.-]*:\/\/[^\s/\\][^\s\\]*$/i.test(text) &&
  hostLengthIn(text) <= longestHost &&
  URL.canParse(text)

function isCardNumber(text: string): boolean {
  if (!/^\d(?:[ -]?\d){11,18}$/.test(text)) return false
  const digits = [...text.replace(/\D/g, '')].reverse().map((digit, place) => Number(digit) * (1 + (place % 2)))
  return digits.reduce((sum, digit) => sum + (digit > 9 ? digit - 9 : digit), 0) % 10 === 0
}

const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && codecFor('time').tryParse(text) instanceof Date

/** RFC 3339's full-time. A leap second comes only at the end of a day in UTC. */
function isTime(text: string): boolean {
  const match = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i.exec(text)
  if (match?.[3] !== '60') return match !== null
  const minutesAt = (index: number): number => Number(match[index] ?? 0) * 60 + Number(match[index + 1] ?? 0)
  return (minutesAt(1) + (match[4] === '-' ? 1 : -1) * minutesAt(5) + 1441) % 1440 === 0
}

/** The grammar of RFC 3339's appendix, in which no unit is skipped between two others. */
const duration =
  /^P(?:\d+W|(?=\d|T)(?:\d+D|\d+M(?:\d+D)?|\d+Y(?:\d+M(?:\d+D)?)?)?(?:T(?:\d+S|\d+M(?:\d+S)?|\d+H(?:\d+M(?:\d+S)?)?))?)$/

const isIpv4 = (text: string): boolean => /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/.test(text)

function isIpv6(text: string): boolean {
  if (text.length > 45) return false
  const halves = text.replace(/(?<=:)[\d.]+$/, (last) => (isIpv4(last) ? '0:0' : last)).split('::')
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')))
  const isWhole = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8
  return isWhole && groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
}

const isHostname = (text: string): boolean =>
  text.length <= 253 && text.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label))

/** RFC 3986, part by part. */
function isUri(text: string): boolean {
  const [, authority = '', rest] = /^[a-z][a-z\d+.-]*:(?:\/\/([^/?#]*)(?![^/?#]))?([^#]*(?:#[^#]*)?)$/i.exec(text) ?? []
  if (rest === undefined || /[^\w.~!$&'()*+,;=:@/?#%-]/.test(rest) || /%(?![\da-f]{2})/i.test(text)) return false
  const [, user = '', host = ''] = /^(?:([^@]*)@)?(\[[^\]]*\]|[^:]*)(?::\d*)?$/.exec(authority) ?? ['', '@']
  if (/[^\w.~!$&'()*+,;=:%-]/.test(user)) return false
  if (!host.startsWith('[')) return !/[^\w.~!$&'()*+,;=%-]/.test(host)
  return host.endsWith(']') && (isIpv6(host.slice(1, -1)) || /^\[v[\da-f]+\.[\w.~!$&'()*+,;=:-]+\]$/i.test(host))
}

/** A relative reference is a URI but for its scheme, and has no colon where a scheme would end. */
const isUriReference = (text: string): boolean => isUri(/^[^/?#:]*:/.test(text) ? text : `x:${text}`)

export const stringFormats = {
  email: ['an email address', (text) => text.length <= 254 && email.test(text)],
  url: ['an absolute URL such as https://example.com', isUrl],
  uuid: ['a UUID', (text) => /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)],
  date: ['a date such as 2024-03-01', isDate],
  zip: ['a US ZIP code', (text) => /^\d{5}(?:-\d{4})?$/.test(text)],
  creditcard: ['a card number', isCardNumber],
  uri: ['a URI such as https://example.com or mailto:ada@example.com', isUri],
  'uri-reference': ['a URI or a relative reference such as /pets/1', isUriReference],
  hostname: ['a host name such as example.com', isHostname],
  ipv4: ['an IPv4 address such as 192.0.2.1', isIpv4],
  ipv6: ['an IPv6 address such as 2001:db8::1', isIpv6],
  time: ['a time of day with an offset, such as 09:30:00Z', isTime],
  'date-time': [
    'a time such as 2024-03-01T09:30:00Z',
    (text) => isDate(text.slice(0, 10)) && /t/i.test(text[10] ?? '') && isTime(text.slice(11)),
  ],
  duration: ['a duration such as P1DT12H', (text) => duration.test(text)],
} satisfies Record<string, [what: string, test: (text: string) => boolean]>
