// Ajv on the original document. It shares no code with the generator.
import { readFileSync } from 'node:fs'
import { Ajv2020 } from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import yaml from 'js-yaml'

/** @typedef {Record<string, any>} Schema */
/** @typedef {(schema: Schema, pointer: string) => Schema} Rule */

/** @type {(key: string) => string} */
export const escaped = (key) => key.replaceAll('~', '~0').replaceAll('/', '~1')

/** @type {(document: Schema, pointer: string) => any} */
export const at = (document, pointer) =>
  pointer
    .split('/')
    .slice(1)
    .reduce((value, key) => value?.[key.replaceAll('~1', '/').replaceAll('~0', '~')], document)

/** @type {(path: string) => Schema} */
export function readDocument(path) {
  const source = readFileSync(path, 'utf8')
  return path.endsWith('.json') ? JSON.parse(source) : yaml.load(source, { schema: yaml.CORE_SCHEMA })
}

/**
 * Their pointers, in the document's order, which is the table's too.
 * @type {(document: Schema) => string[]}
 */
export const operationsIn = (document) =>
  Object.entries(document.paths ?? {}).flatMap(([path, item]) =>
    Object.keys(path.startsWith('x-') ? {} : item)
      .filter((key) => /^(?:get|put|post|delete|options|head|patch|trace)$/.test(key))
      .map((method) => `#/paths/${escaped(path)}/${method}`),
  )

/** @type {(schema: Schema) => boolean} */
const isOnlyNullable = (schema) =>
  schema.nullable === true &&
  Object.keys(schema).every((key) => /^(?:nullable|description|title|example|default|x-.*)$/.test(key))

/**
 * OpenAPI's own spellings as JSON Schema, read as the manual says they are.
 * @type {(given: Schema, pointer: string, isOld: boolean) => Schema}
 */
function standard(given, pointer, isOld) {
  const {
    nullable,
    discriminator,
    $recursiveAnchor,
    $recursiveRef,
    $id,
    id,
    example,
    examples,
    default: _,
    ...rest
  } = given
  /** @type {Schema} */
  const schema = isOld && given.$ref ? { $ref: given.$ref } : rest
  if ($recursiveRef) schema.$ref = pointer.split('/').slice(0, 4).join('/')
  if (schema.$ref) schema.$ref = `schema:${encodeURIComponent(decodeURIComponent(schema.$ref))}`
  for (const [flag = '', bound = ''] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ])
    if (typeof schema[flag] === 'boolean') schema[flag] = schema[flag] ? schema[bound] : undefined
  if (schema.enum?.length === 0) schema.enum = undefined
  if (!Array.isArray(schema.required)) schema.required = undefined
  for (const key of Object.keys(schema)) if (key.startsWith('x-')) schema[key] = undefined
  if (schema.format === 'url') schema.format = undefined
  return schema
}

/** @type {(source: string) => RegExp} */
function regExp(source) {
  try {
    return new RegExp(source, 'u')
  } catch {
    return new RegExp(source)
  }
}

/**
 * Gives a function that says whether the schema at a pointer takes a value, after the rules have changed each schema.
 * @type {(document: Schema, rules: Rule[]) => (pointer: string, value: unknown) => boolean}
 */
export function referenceFor(document, rules) {
  const code = { regExp: Object.assign(regExp, { code: 'regExp' }), optimize: false }
  const ajv = new Ajv2020({
    strict: false,
    logger: false,
    validateSchema: false,
    inlineRefs: false,
    multipleOfPrecision: 9,
    code,
  })
  addFormats.default(ajv)
  const isOld = String(document.openapi).startsWith('3.0')
  /** @type {Set<string>} */
  const needed = new Set()

  /** @type {(given: any, pointer: string) => any} */
  function convert(given, pointer) {
    if (typeof given !== 'object' || given === null) return given
    if (/\/(?:anyOf|oneOf)\/\d+$/.test(pointer) && isOnlyNullable(given)) return { type: 'null' }
    const schema = standard(given, pointer, isOld)
    if (schema.$ref) needed.add(decodeURIComponent(schema.$ref.slice('schema:'.length)))
    for (const key of ['items', 'additionalProperties', 'not', 'propertyNames'])
      if (key in schema) schema[key] = convert(schema[key], `${pointer}/${key}`)
    for (const key of ['allOf', 'anyOf', 'oneOf', 'prefixItems'])
      schema[key] &&= schema[key].map((/** @type {Schema} */ each, /** @type {number} */ index) =>
        convert(each, `${pointer}/${key}/${index}`),
      )
    schema.properties &&= Object.fromEntries(
      Object.entries(schema.properties).map(([name, each]) => [
        name,
        convert(each, `${pointer}/properties/${escaped(name)}`),
      ]),
    )
    const ruled = rules.reduce((each, rule) => rule(each, pointer), schema)
    return given.nullable === true || given.allOf?.some(isOnlyNullable) ? { anyOf: [{ type: 'null' }, ruled] } : ruled
  }

  /** @type {Set<string>} */
  const added = new Set()
  return (pointer, value) => {
    needed.add(pointer)
    for (const each of needed) {
      if (!added.has(each))
        ajv.addSchema({ allOf: [convert(at(document, each), each)] }, `schema:${encodeURIComponent(each)}`)
      added.add(each)
    }
    needed.clear()
    return ajv.validate(`schema:${encodeURIComponent(pointer)}`, value) === true
  }
}
