import { DefinitionError } from '../errors/definition-error.js'
import { carriedBy, type FieldSpec } from '../fields/spec.js'
import type { BundledFormat, Format } from '../formats/format.js'
import { schemaReader } from '../reading/schema.js'
import { sentReader } from '../reading/sent-reader.js'
import { after } from '../request/eventually.js'
import { isOpen } from '../request/pairs.js'
import { declaredCharset, parseDocument } from './document.js'
import { dataOf, sentInRoot } from './read.js'
import { isName, rootWriter } from './write.js'

const mediaTypes = ['application/xml', 'text/xml']

function checkNames(field: FieldSpec): void {
  const prefixed = carriedBy(field).find((each) => each !== field && each.wireName.includes(':'))
  if (prefixed)
    throw new DefinitionError(
      prefixed.path,
      `XML is read by local names, so leave the prefix out of ${prefixed.wireName}`,
    )
}

const format: Format = {
  mediaTypes,
  accepts: (essence) => mediaTypes.includes(essence) || essence.endsWith('+xml'),
  suits: () => true,
  reader(field) {
    checkNames(field)
    const readData = isOpen(field) && !field.json ? schemaReader(field) : undefined
    const read = sentReader(field)
    return (rt) =>
      after(rt.state.body().text(declaredCharset), (text) => {
        if (text === undefined) return undefined
        const root = parseDocument(text, field.scope.limits)
        rt.state.found(field, 'body', 'body', undefined)
        return readData ? readData(dataOf(root), rt) : read(sentInRoot(field, root), rt)
      })
  },
  writer(field) {
    const write = rootWriter(field)
    const name = isName(field.wireName) ? field.wireName : 'root'
    return (value, rt) =>
      rt.state.sendBody(field, 'application/xml', `<?xml version="1.0" encoding="UTF-8"?>${write(value, name, rt)}`)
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
