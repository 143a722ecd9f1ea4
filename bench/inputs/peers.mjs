import Ajv from 'ajv'
import busboy from 'busboy'
import { z } from 'zod'
import { streamOf } from './requests.mjs'

/** Ajv for text, which it converts to the schema's types in place. */
export const textAjv = new Ajv({ coerceTypes: 'array', useDefaults: true })
export const allErrorsAjv = new Ajv({ coerceTypes: 'array', useDefaults: true, allErrors: true })
/** Ajv for JSON. It drops unknown members, as reqbind and Zod do. */
export const jsonAjv = new Ajv({ useDefaults: true, removeAdditional: 'all', discriminator: true })

/** @type {(properties: Record<string, object>, required?: string[]) => object} */
export const objectSchema = (properties, required = []) => ({ type: 'object', properties, required })

/** @type {(ajv: Ajv, schema: object) => (data: any) => any} */
export function ajvParser(ajv, schema) {
  const validate = ajv.compile(schema)
  return (data) => {
    if (!validate(data)) throw new Error(ajv.errorsText(validate.errors))
    return data
  }
}

/**
 * Zod's ahead-of-time compiler, which its README advises for hot paths. `strict` refuses to fall back silently.
 * @type {<Schema extends z.ZodType>(schema: Schema) => Schema}
 */
export const compiled = (schema) => z.compile(schema, { strict: true })

/** @type {import('picoquery').Options} */
export const bracketSyntax = { nestingSyntax: 'index' }

/**
 * Reads a multipart body with busboy, into strings and Web `File`s.
 * @param {import('./requests.mjs').RawRequest} request
 * @returns {Promise<Record<string, string | File>>}
 */
export const readWithBusboy = ({ headers, chunks = [] }) =>
  new Promise((resolve, reject) => {
    /** @type {Record<string, string | File>} */
    const form = {}
    const parser = busboy({ headers })
    parser.on('field', (name, value) => {
      form[name] = value
    })
    parser.on('file', (name, stream, { filename, mimeType }) => {
      /** @type {Buffer[]} */
      const content = []
      stream.on('data', (chunk) => content.push(chunk))
      stream.on('end', () => {
        form[name] = new File(content, filename, { type: mimeType })
      })
    })
    parser.on('close', () => resolve(form)).on('error', reject)
    streamOf(chunks).pipe(parser)
  })
