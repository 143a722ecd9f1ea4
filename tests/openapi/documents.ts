import { type Binding, define } from '@reqbind/core'
import { toOpenAPI } from '@reqbind/core/openapi'
import { Validator } from '@seriousme/openapi-schema-validator'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { expect } from 'vitest'

export const info = { title: 'Test', version: '1.0.0' }

const validator = new Validator()

/** The validator follows references too, but leaves Schema Objects alone, so Ajv compiles those in `acceptorOf`. */
export async function expectValid(document: object) {
  expect(await validator.validate(structuredClone(document) as never)).toEqual({ valid: true })
}

// Ajv knows no format of its own, and this is the only one that stands for bounds which the schema leaves out.
const formats = { float: { type: 'number', validate: (value) => Number.isFinite(Math.fround(value)) } } as const

/** Whether data fits a schema of a document. */
export function acceptorOf(schema: object, { components }: { components: object }) {
  const validate = new Ajv2020({ strict: false, formats, logger: false }).compile({ ...schema, components })
  return (data: unknown) => validate(data)
}

/** A valid document of one route, and that route's operation. */
export async function described(input: Binding, method = 'GET', path = '/') {
  const document = toOpenAPI({ route: { method, path, input } }, info)
  await expectValid(document)
  return { document, operation: document.paths[path][method.toLowerCase()] }
}

/** The operation for fields that come from a table, where their tags are not known to the types. */
export const operationOf = async (fields: object, method?: string, path?: string) =>
  (await described(define(fields as never), method, path)).operation
