import { createBinder, t } from '@reqbind/core'
import { xml } from '@reqbind/core/xml'
import { describe, expect, test } from 'vitest'
import { expectOutcome, form, get, json, multipart, post } from './outcomes.js'

// Sends one piece of data in every format, written by hand so that no test leans on the encoder.

const isHolder = (data) => typeof data === 'object' && data !== null

const pairsOf = (key, data) =>
  isHolder(data)
    ? Object.entries(data).flatMap(([name, held]) => pairsOf(`${key}[${name}]`, held))
    : [[key, String(data ?? '')]]

const queryOf = (data) => String(new URLSearchParams(pairsOf('body', data)))

function elementsOf(name, data) {
  if (Array.isArray(data)) return data.map((item) => elementsOf(name, Array.isArray(item) ? { item } : item)).join('')
  const content = isHolder(data) ? Object.entries(data).map((entry) => elementsOf(...entry)) : [data ?? '']
  return `<${name}>${content.join('')}</${name}>`
}

const partsOf = (data) => pairsOf('body', data).map(([key, text]) => [`name="${key}"`, text])

const carriers = {
  JSON: { tag: 'body=json', write: (data) => json(JSON.stringify(data)) },
  XML: { tag: 'body=xml', write: (data) => post('application/xml', elementsOf('body', data)) },
  query: { tag: 'query', write: (data) => get(queryOf(data)) },
  form: { tag: 'postform', write: (data) => form(queryOf(data)) },
  multipart: { tag: 'postform', write: (data) => multipart(...partsOf(data)) },
}

export const everywhere = Object.keys(carriers)
export const inText = everywhere.filter((name) => name !== 'JSON')
export const inPairs = ['query', 'form', 'multipart']

const unwrapped = (result) => (result.ok ? { ok: true, value: result.value.body?.v } : result)

/** A type as the member `body.v` of one format. Both functions give an outcome for `expectOutcome`. */
export function carried(name, type, options = {}) {
  const { tag, write } = carriers[name]
  const { define } = createBinder({ bodyFormats: { xml }, ...options })
  const file = name === 'multipart' && { file: t.file('postform') }
  const binding = define({ body: t.object({ v: type }, tag), ...file })
  const encode = (v) => binding.encode('POST', 'http://localhost/', { body: { v }, file: new File(['x'], 'x') })
  return {
    read: async (v) => unwrapped(await binding.safeDecode(write({ v }))),
    async sendAndRead(v) {
      let request: Request
      try {
        request = encode(v)
      } catch (error) {
        if (!error.issues) throw error
        return { ok: false, error }
      }
      return { ok: true, value: (await binding.decode(request)).body?.v }
    },
  }
}

const table =
  (method) =>
  (title, type, rows, formats = everywhere, options = {}) =>
    describe(title, () => {
      test.each(formats)('%s', async (name) => {
        const run = carried(name, type, options)[method]
        expect.assertions(rows.length)
        for (const [given, expected = given] of rows) expectOutcome(await run(given), expected)
      })
    })

/** Each row is data, and the value or the issues that it gives; the data itself if there is nothing more. */
export const reads = table('read')

/** Each row is a value, and what it reads back as or the issues of encoding it; the value itself if nothing more. */
export const sends = table('sendAndRead')
