import { isEmpty } from '../fields/holds.js'
import { entriesOf, type FieldSpec, memberOf } from '../fields/spec.js'
import { writeJson } from '../formats/json-text.js'
import { isSameScalar, textOf } from '../scalars/scalar.js'

/** Whether `back` is what a receiver should get for the value `given`. */
export function isSame(field: FieldSpec, given: unknown, back: unknown): boolean {
  if (field.kind === 'schema') return true
  if (field.omitEmpty && isEmpty(given)) return back === undefined || isEmpty(back)
  if (field.kind === 'present' || field.kind === 'checkbox') return (given ?? false) === back
  if (typeof given !== 'object' || given === null || typeof back !== 'object' || back === null) {
    return field.type === 'float32' && typeof given === 'number' ? Math.fround(given) === back : given === back
  }
  if (field.scalar) return isSameScalar(field.scalar, given, back)
  if (field.kind === 'file')
    return (given as File).name === (back as File).name && (given as File).size === (back as File).size
  if (field.kind === 'unknown') return writeJson(given) === writeJson(back)
  const { item } = field
  if (!item)
    return [...field.wireMembers.values()].every((member) =>
      isSame(member, memberOf(given, member), memberOf(back, member)),
    )
  const [mine, theirs] = [given, back].map((holder) => byLabel(field, holder)) as [
    Map<unknown, unknown>,
    Map<unknown, unknown>,
  ]
  return mine.size === theirs.size && [...mine].every(([label, held]) => isSame(item, held, theirs.get(label)))
}

function byLabel({ key }: FieldSpec, holder: object): Map<unknown, unknown> {
  const entries = entriesOf(holder).filter(([, held]) => held !== undefined)
  return new Map(entries.map(([label, held]) => [key?.scalar ? textOf(key.scalar, label) : label, held]))
}
