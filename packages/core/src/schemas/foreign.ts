import { pointerStep } from '../walk/locate.js'
import type { Schema } from './checks.js'
import type { Components } from './components.js'

// The JSON Schemas that Zod, Valibot and ArkType give.

/** Not every tool follows a reference into $defs, so each definition becomes a component. */
export function adopted(given: Schema, usualName: string, components: Components): Schema {
  const { $schema: _, $defs = {}, id, ...own } = given as Schema & { $defs?: Record<string, Schema> }
  const refersToItself = /"\$ref":"#(?!\/\$defs\/)/.test(JSON.stringify(given))
  const rebased = (part: Schema) => (): Schema =>
    JSON.parse(JSON.stringify(part), (keyword, value) =>
      keyword === '$ref' && typeof value === 'string' ? rebase(value) : value,
    )
  const references = Object.entries($defs).flatMap(([key, { id: __, ...definition }]) => {
    const isNamed = /^[A-Za-z][\w.-]*$/.test(key) && !/^(?:intersection|union|alias)\d+$/.test(key)
    const reference = components.add(isNamed ? key : usualName, '', true, rebased(definition))
    const step = pointerStep(key).slice(1)
    return [key, step, encodeURI(step)].map((spelling) => [`#/$defs/${spelling}`, reference] as const)
  })
  const isNamed = typeof id === 'string' || refersToItself
  const root = isNamed ? components.add(typeof id === 'string' ? id : usualName, '', true, rebased(own)) : undefined
  const rebase = (reference: string): string =>
    references.find(([spelling]) => spelling === reference)?.[1] ?? reference.replace(/^#/, root ?? '#')
  return root ? { $ref: root } : rebased(own)()
}

/** The same schema, less the null that it allows. */
export function withoutNull(schema: Schema): Schema {
  const { type, anyOf, enum: values } = schema
  if (Array.isArray(anyOf)) {
    const { anyOf: _, ...rest } = schema
    const others = anyOf.filter((option) => option.type !== 'null')
    return others.length === 1 ? { ...others[0], ...rest } : others.length > 0 ? { ...schema, anyOf: others } : schema
  }
  if (!Array.isArray(type) || !type.includes('null') || type.length < 2) return schema
  const types = type.filter((each) => each !== 'null')
  return {
    ...schema,
    type: types.length > 1 ? types : types[0],
    ...(Array.isArray(values) && { enum: values.filter((value) => value !== null) }),
  }
}
