import type { BundledFormat, Format } from '../bodies/format.js'
import { Mistake } from '../errors/mistake.js'
import { fieldsIn, isOpen, isPacked, wirePartsOf } from '../fields/facts.js'
import type { Field } from '../fields/field.js'
import { dataReading } from '../formats/data-reading.js'
import { after } from '../http/eventually.js'
import { readerOf } from '../kinds/read.js'
import { writerOf } from '../kinds/write.js'
import { declaredCharset, parseDocument } from './document.js'
import { dataOf, Occurrences, xmlNamesOf, xmlReading } from './read.js'
import { isName, rootWriter } from './write.js'

const mediaTypes = ['application/xml', 'text/xml']

function checkNames(field: Field): void {
  for (const [part, path] of fieldsIn(field, wirePartsOf)) {
    const name = xmlNamesOf(part).find((each) => each.includes(':'))
    if (part !== field && name)
      throw new Mistake(`XML is read by local names, so leave the prefix out of ${name}`, path)
  }
}

const format: Format = {
  mediaTypes,
  accepts: (essence) => mediaTypes.includes(essence) || essence.endsWith('+xml'),
  suits: () => true,
  reader(field) {
    checkNames(field)
    return () => {
      const takesData = isOpen(field) && !isPacked(field)
      const read = readerOf(field, takesData ? dataReading : xmlReading)
      return (rt) =>
        after(rt.state.body().text(declaredCharset), (text) => {
          if (text === undefined) return undefined
          const root = parseDocument(text, field.settings.limits)
          rt.state.from(field, 'body', 'body', '')
          return read((takesData ? dataOf(root) : new Occurrences([root], true)) as never, rt)
        })
    }
  },
  writer(field, type = 'application/xml') {
    const write = rootWriter(field, writerOf)
    const [own = ''] =
      field.settings.reply && !field.builtins.has('xml') ? [field.named?.declaration.name] : xmlNamesOf(field)
    const name = isName(own) ? own : 'root'
    return (value, rt) => rt.state.sendBody(rt, type, `<?xml version="1.0" encoding="UTF-8"?>${write(value, rt, name)}`)
  },
}

/**
 * XML bodies. The root may have any name; a member is the child element, else the attribute, of its local name.
 *
 * @example
 * const { define } = createBinder({ bodyFormats: { xml } })
 * define({ order: t.object({ id: t.int('required') }, 'body=json,xml') })
 */
export const xml: BundledFormat = { mediaTypes, '~format': format }
