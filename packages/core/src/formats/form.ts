import { unencodable } from '../errors/misfit.js'
import { type FieldSpec, isSingle } from '../fields/spec.js'
import type { Reader } from '../reading/reader.js'
import { isMisfit } from '../reading/reader.js'
import { schemaReader } from '../reading/schema.js'
import { sentReader } from '../reading/sent-reader.js'
import { refuseNonText } from '../reading/value-reader.js'
import { after } from '../request/eventually.js'
import { isOpen } from '../request/pairs.js'
import { Branch, inOrder, Leaf, type Sent } from '../request/sent.js'
import { openFormWriter, pairWriter } from '../writing/pair-writer.js'
import type { Format } from './format.js'
import { multipartType, urlencodedType } from './read-form.js'

/** With no declared shape, a form is an object of its keys as written, and a repeated key is a list. */
function openFormReader(field: FieldSpec): Reader<Sent> {
  const read = schemaReader(field)
  return (sent, rt) => {
    const values = new Map<string, unknown[]>()
    for (const leaf of sent instanceof Leaf ? inOrder(sent) : []) {
      const { key, value } = leaf
      if (isMisfit(value) || (value instanceof Blob && !field.schema)) return refuseNonText(rt, field, leaf)
      if (value !== undefined && !values.get(key)?.push(value ?? '')) values.set(key, [value ?? ''])
    }
    return read(Object.fromEntries([...values].map(([key, all]) => [key, all.length > 1 ? all : all[0]])), rt)
  }
}

/** `body=form`: the whole form as one object. */
export const form: Format = {
  mediaTypes: [urlencodedType, multipartType],
  accepts: (essence) => essence === urlencodedType || essence === multipartType,
  suits: (field) => !field.json && (isOpen(field) || !(isSingle(field) || field.kind === 'array')),
  reader(field) {
    const { index } = field.scope.keys.addWholeForm(field)
    const read = isOpen(field) ? openFormReader(field) : sentReader(field)
    return (rt) =>
      after(rt.state.form(), (pairs) => {
        if (!pairs) return undefined
        const whole = new Branch('')
        const sent = pairs.sent[index] ?? whole
        rt.state.found(field, 'body', 'body', isOpen(field) ? whole : sent)
        return read(sent, rt)
      })
  },
  writer(field) {
    const write = isOpen(field) ? openFormWriter(field) : pairWriter(field)
    return (value, rt) => {
      if (value === null) rt.state.report(field, rt.keys, unencodable('a form has no way to be null as a whole'), {})
      else write(value, '', rt.state.formFor(field), rt)
    }
  },
}
