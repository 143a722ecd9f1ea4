// A Worker with no framework. After `npm run build`, `npm start --prefix examples/worker` serves it in workerd:
//   curl 'http://127.0.0.1:8787/greet/Ada?lang=no&times=2'
import { define, t } from '@reqbind/core'

const greetings = { en: 'Hello', no: 'Hei' }

const Greet = define({
  name: t.string('path=name'),
  language: t.enum(['en', 'no'], 'query=lang;cookie=lang;default=en'),
  times: t.int('query=times;default=1;min=1;max=10'),
})

export default {
  async fetch(request: Request): Promise<Response> {
    const result = await Greet.safeDecode(request, { path: '/greet/{name}' })
    if (!result.ok) return result.error.toResponse()
    const { name, language, times } = result.value
    if (name === undefined) return new Response('Try /greet/Ada\n', { status: 404 })
    return new Response(`${greetings[language]}, ${name}!\n`.repeat(times))
  },
}
