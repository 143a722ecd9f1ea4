import type { Issue } from '@reqbind/core'
import { entriesOf, has, optionOf, type Part, partsOf } from './generate/shape.js'
import type { Trip } from './generate/trips.js'

/** A reason to refuse a value: its name, its message, and whether it is true of the part that the issue names. */
type Reason = [name: string, message: RegExp, applies: (part: Part, trip: Trip) => boolean]

const day = 86_400_000
const isBlank = (value: unknown) => value === '' || (value instanceof Uint8Array && value.length === 0)
const isEmptyList = (value: unknown) => Array.isArray(value) && value.length === 0
const holds = (pattern: RegExp, ...values: unknown[]) =>
  values.some((value) => typeof value === 'string' && pattern.test(value))

/** The text that a part is sent as, as far as the characters in it matter. */
const textIn = ({ shape, value }: Part): string =>
  partsOf(shape, value)
    .flatMap((part) => [part.label, part.shape.type === 'unknown' ? JSON.stringify(part.value) : part.value])
    .filter((each) => typeof each === 'string')
    .join('')

/** An object that has nothing to write: its members are absent, omitted, sent in a header, or equal to their default. */
const isHollow = ({ shape, value }: Part) =>
  entriesOf(value).every(([name, held]) => {
    const member = shape.members?.[name as string]
    const isEmptyRecord = member?.type === 'record' && member.fallback && held && entriesOf(held).length === 0
    const goesElsewhere = member && has(member, 'header=')
    return (
      member && (goesElsewhere || has(member, 'omitempty') || (member.type === 'present' && !held) || isEmptyRecord)
    )
  })

function isBeyondSpelling(tag: string[], value: unknown): boolean {
  if (!(value instanceof Date)) return false
  const step = tag.includes('coder=date') ? day : tag.includes('coder=httpdate') ? 1000 : 1
  const offset = tag.includes('tz=Asia/Tokyo') ? 9 * 3_600_000 : 0
  const year = value.getUTCFullYear()
  return year < 0 || year > 9999 || (value.getTime() + offset) % step !== 0
}

const parentOf = ({ shape }: Part, { root, value }: Trip) =>
  partsOf(root, value).find((part) => part.shape.item === shape)

function breaksList({ shape, value }: Part): boolean {
  const delimiter = /^delim='?([^']+)/.exec(shape.tag.find((each) => each.startsWith('delim=')) ?? '')?.[1] ?? ','
  const isHeaderList = /^(?:header|path|scheme)=/.test(shape.tag[0] ?? '')
  const isHttpDate = shape.item?.tag.includes('coder=httpdate')
  return (value as unknown[]).some((item) => {
    const text = isHttpDate ? 'Fri, 01' : String(item)
    return [...delimiter].some((each) => text.includes(each)) || (isHeaderList && /"|^\s|\s$/.test(text))
  })
}

/** Objects have members that tell them apart, so only another earlier option can take a value; or null, if it is blank. */
function couldBeAnother({ shape, value }: Part): boolean {
  const { options = [] } = shape
  const option = optionOf(shape, value)
  const earlier = options.slice(0, option ? options.indexOf(option) : 0)
  return earlier.some(({ members }) => !members) || (!!option && !!shape.nullable && isBlank(value))
}

const reasons: Reason[] = [
  ['another option', /another option/, couldBeAnother],
  [
    'blank value',
    /blank value reads back/,
    ({ shape, value }) => isBlank(value) && (shape.nullable || shape.type !== 'string'),
  ],
  ['empty body', /empty body/, ({ shape, value }) => has(shape, 'body=') && isBlank(value)],
  ['empty object', /empty object/, (part) => /pairs|multipart|xml/.test(part.shape.carrier) && isHollow(part)],
  [
    'empty nullable list',
    /empty list reads back as null/,
    ({ shape, value }) => !!shape.nullable && isEmptyList(value),
  ],
  [
    'list of one blank',
    /one blank item/,
    ({ shape, value }) => {
      const [item, ...others] = value as unknown[]
      const isVacant = () => typeof item === 'object' && isHollow({ shape: shape.item, value: item } as Part)
      return others.length === 0 && (item === null || item === '' || (shape.carrier === 'xml' && isVacant()))
    },
  ],
  ['delimiter in an item', /holds the delimiter/, breaksList],
  [
    'spaces around',
    /spaces around/,
    ({ value, label }) =>
      holds(/^\s|\s$/, label, ...[value].flat()) ||
      (Array.isArray(value) && value.some((item) => item === null || isBlank(item))),
  ],
  ['null for t.unknown', /null reads back as absent/, ({ shape, value }) => value === null && !shape.nullable],
  [
    'time beyond its spelling',
    /would not read back equal as|years 0000 to 9999/,
    (part, trip) =>
      isBeyondSpelling(part.shape.tag, part.value) ||
      isBeyondSpelling(parentOf(part, trip)?.shape.key?.tag ?? [], part.label),
  ],
  ['lone surrogate', /surrogate/, ({ value }) => holds(/\p{Surrogate}/u, value)],
  ['header character', /header cannot hold/, (part) => /[^\t\x20-\x7e\x80-\xff]/.test(textIn(part))],
  ['path value', /path value cannot be/, ({ value }) => /^\.{0,2}$/.test(String(value))],
  [
    'key with no place in a form',
    /key is empty, or would be read as nesting/,
    (part, trip) => {
      const isWholeKey = parentOf(part, trip)?.shape.tag[0] === 'body=form'
      const label = part.label instanceof Date ? part.label.toISOString() : String(part.label)
      return /^$|[[\]]|\p{Surrogate}/u.test(label) || (isWholeKey && label.includes('.'))
    },
  ],
  ['__proto__ key', /__proto__ cannot be/, ({ label }) => label === '__proto__'],
  [
    'key that is no XML name',
    /no XML name/,
    ({ label }) => !/^[A-Za-z_À-ÖØ-öø-ÿ][\wÀ-ÖØ-öø-ÿ.-]*$/.test(String(label)),
  ],
  ['XML character', /XML cannot hold/, (part) => /[^\t\n\r\x20-\ufffd]/.test(textIn(part))],
  ['file name', /its name would not read back/, ({ value }) => /[/\\\0]|^\.\.?$/.test((value as File).name)],
  [
    'empty file with no name',
    /empty file with no name/,
    ({ value }) => (value as File).name === '' && (value as File).size === 0,
  ],
  [
    'escape in a part name',
    /multipart name cannot hold/,
    (_, { root, value }) => partsOf(root, value).some(({ label }) => holds(/%22|%0[AD]/, label)),
  ],
  [
    'shared key',
    /shares its place|read back as something else/,
    (_, { twins, value }) => Object.entries(twins).some(([twin, name]) => !Object.is(value[twin], value[name])),
  ],
]

/** The name of the stated reason that is true of a refused value; undefined if there is none. */
export function reasonFor({ code, field, message }: Issue, trip: Trip): string | undefined {
  const parts = partsOf(trip.root, trip.value).filter(({ path }) => path === field)
  const isTrue = ([, pattern, applies]: Reason) =>
    pattern.test(message.slice(field.length)) && parts.some((part) => applies(part, trip))
  return code === 'unencodable' ? reasons.find(isTrue)?.[0] : undefined
}
