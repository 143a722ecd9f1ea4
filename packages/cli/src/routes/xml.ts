import type { Context } from '../types/context.js'
import { reachedFrom, type Type } from '../types/type.js'
import type { Media } from './media-types.js'

/** Notes where the XML of a type is laid out otherwise than reqbind reads it or, if it is sent, writes it. */
export function checkXml(type: Type, media: Media, isSent: boolean, context: Context): void {
  if (isSent) context.note(media.node.place, 'the name of the root element, attributes and namespaces are not written')
  for (const each of reachedFrom([type])) {
    for (const { key, annotations } of each.builder === 'object' ? each.members : []) {
      const xml = annotations?.xml
      const itemName = xml?.parent?.get('items').get('xml').text('name')
      if (xml && (xml.is('wrapped') || (xml.text('name') ?? key) !== key || (itemName ?? key) !== key))
        context.note(xml.place, 'in XML, a member is read under its own name and with no wrapper')
    }
  }
}
