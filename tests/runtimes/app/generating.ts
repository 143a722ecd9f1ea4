import { define, t } from '@reqbind/core'
import { createHandler } from '@reqbind/core/server'

// A Worker that says when code was generated, and when that was refused.

const counts = { generated: 0, refused: 0 }

globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    try {
      const compiled = new target(...args)
      counts.generated++
      return compiled
    } catch (error) {
      counts.refused++
      throw error
    }
  },
})

const Note = t.type('Note', () => t.object({ text: t.string('required'), replies: t.array(Note()) }))
const input = define({ page: t.object({ n: t.int() }, 'query'), note: Note('body;required') })
const handle = createHandler(
  { echo: { method: 'POST', path: '/', input, output: { 200: Note() } } },
  { echo: ({ note }) => ({ status: 200, data: note }) },
)
const atStart = { ...counts }

export default {
  async fetch(request: Request): Promise<Response> {
    const reply = await (await handle(request)).json()
    return Response.json({ reply, atStart, now: counts })
  },
}
