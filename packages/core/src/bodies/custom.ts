import { malformed } from '../errors/refusal.js'
import { has } from '../fields/facts.js'
import { dataWriting } from '../formats/data-writing.js'
import { after } from '../http/eventually.js'
import { matchesMediaType } from '../http/header-values.js'
import { writerOf } from '../kinds/write.js'
import { cannotSend } from '../walk/outgoing.js'
import type { BodyFormat, Format } from './format.js'
import { documentReader } from './json.js'

export function customFormat(name: string, format: BodyFormat): Format {
  const mediaTypes = format.mediaTypes.map((type) => type.toLowerCase())
  return {
    mediaTypes,
    accepts: (essence) => mediaTypes.some((type) => matchesMediaType(essence, type)),
    suits: () => true,
    reader: (field, reads) => () => {
      const read = documentReader(field)
      // What a parser throws may quote the body.
      const isSecret = [...reads.bodyFields].some((each) => each.secret || has(each, 'secret'))
      const parse = (bytes: Uint8Array): unknown => {
        try {
          return format.parse(bytes)
        } catch (cause) {
          throw malformed(`The body is not valid ${name}`, isSecret ? undefined : cause)
        }
      }
      return (rt) => after(rt.state.body().bytes(), (bytes) => (bytes.length > 0 ? read(parse(bytes), rt) : undefined))
    },
    writer(field, type = mediaTypes[0]) {
      const write = writerOf(field, dataWriting)
      return (value, rt) => {
        const data = write(value, rt, undefined)
        if (rt.state.hasFailed(rt)) return
        const content = format.serialize(data)
        if (content.length > 0) rt.state.sendBody(rt, type as string, content)
        else cannotSend(rt, 'an empty body reads back as absent')
      }
    },
  }
}
