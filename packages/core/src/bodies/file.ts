import { sorts } from '../fields/field.js'
import { asFile } from '../formats/pair-writing.js'
import { givenValues } from '../formats/value-reading.js'
import { Gathered } from '../http/arriving.js'
import { after, type Eventually } from '../http/eventually.js'
import type { FileWriter } from '../http/file-store.js'
import { uploadLimit } from '../http/limits.js'
import { dispositionOf, fileNamed, fileNameIn } from '../http/part-headers.js'
import { readerOf } from '../kinds/read.js'
import type { Incoming } from '../walk/incoming.js'
import { cannotSend } from '../walk/outgoing.js'
import { trailOf } from '../walk/trail.js'
import type { Format } from './format.js'

type Content = readonly (Uint8Array | Blob)[]

/** Keeps a body in memory while it is small, and moves it to the store once it is not. */
async function stored(chunks: AsyncIterable<Uint8Array>, { options, settings }: Incoming): Promise<Content> {
  const held = new Gathered()
  let writer: FileWriter | undefined
  try {
    for await (const chunk of chunks) {
      held.add(chunk)
      if (held.size > settings.limits.memory) writer ??= await options.files?.create()
      if (writer) for (const each of held.take()) await writer.write(each)
    }
    return writer ? [await writer.close()] : held.take()
  } catch (failure) {
    await writer?.discard().catch(() => {})
    throw failure
  }
}

function contentOf(incoming: Incoming): Eventually<Content> {
  const { reads, settings, options } = incoming
  const body = incoming.body()
  // Streaming would leave nothing for another field that reads the body.
  if (reads.bodyFields.size > 1 || body.parsed) return after(body.bytes(), (bytes) => [bytes])
  const content = body.open('upload', uploadLimit(settings.limits, options.files !== undefined))
  return content instanceof Uint8Array ? [content] : stored(content, incoming)
}

/** The whole body as a `File`, named by its Content-Disposition, or else `blob`. */
export const file: Format = {
  mediaTypes: ['application/octet-stream'],
  accepts: () => true,
  takesAny: true,
  suits: ({ type }) => type.takes === sorts.file,
  reader(field, reads) {
    reads.keepsBody = true
    return () => {
      const read = readerOf(field, givenValues)
      return (rt) =>
        after(contentOf(rt.state), (content) => {
          const { request, settings } = rt.state
          const name = fileNameIn(request.header('content-disposition') ?? '') ?? 'blob'
          const sent = fileNamed(content, name, request.header('content-type') ?? '')
          rt.state.from(field, 'body', 'body', '')
          return sent.size > 0 || settings.reply ? read(sent as never, rt) : undefined
        })
    }
  },
  writer:
    ({ settings }, type = 'application/octet-stream') =>
    (value, rt) => {
      const sent = value === null ? undefined : asFile(value as Blob)
      if (!sent || (sent.size === 0 && !settings.reply)) return cannotSend(rt, 'an empty body reads back as absent')
      if (sent.name !== 'blob')
        rt.state.headers.push([trailOf(rt.place), 'content-disposition', dispositionOf(sent.name), true])
      return rt.state.sendBody(rt, sent.type || type, sent, true)
    },
}
