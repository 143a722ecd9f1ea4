import { Names } from '../types/names.js'
import { directive, directives, type Member, scalar } from '../types/type.js'
import { bodyField, bodyOf, formatsOf } from './bodies.js'
import type { Operation } from './operations.js'
import { fieldsOf } from './parameters.js'
import type { Template } from './paths.js'
import type { Scope } from './route.js'

function bodyFields({ node, method }: Operation, scope: Scope): Member[] {
  const holder = node.get('requestBody').followed()
  if (holder.value === undefined) return []
  if (method === 'GET' || method === 'HEAD') {
    // OpenAPI 3.0 says to ignore it.
    if (scope.document.version === '3.1') scope.note(holder.place, `the body of a ${method} request is not read`)
    return []
  }
  const body = bodyOf(holder, 'request', scope)
  if (!body) return []
  const readsJson = formatsOf(bodyField(body, [])).includes('json')
  const type = bodyField(body, directives({ required: holder.is('required'), notnull: readsJson }))
  return [{ key: 'body', type, annotations: { description: holder.text('description') } }]
}

/** The fields of an operation: its parameters under their own names, and `body`. */
export function inputOf(operation: Operation, { placeholders, openPairs }: Template, scope: Scope): Member[] {
  const body = bodyFields(operation, scope)
  const keys = new Names(body.map(({ key }) => key))
  const parameters = operation.parameters.map((node) => {
    const name = String(node.raw('name'))
    const parameter = { node, name, wireName: name, source: String(node.raw('in')), direction: 'request' as const }
    const [key] = openPairs.find(([key, value]) => value === `{${name}}` && /^[^{}]+$/.test(key)) ?? []
    // Documents call it a path parameter, since its placeholder is in the path's text.
    const isMisplaced = parameter.source === 'path' && !placeholders.some(([, each]) => each === name)
    return key && isMisplaced ? { ...parameter, source: 'query', wireName: key } : parameter
  })
  const inPath = placeholders.flatMap(([wireName, name]): Member[] => {
    const parameter = parameters.find((each) => each.source === 'path' && each.name === name)
    if (parameter) return fieldsOf({ ...parameter, wireName }, keys, scope)
    scope.note(operation.node.place, 'a placeholder in its path has no parameter, so any text is taken')
    return [{ key: keys.take(wireName), type: scalar('string', directive('path', wireName), directive('required')) }]
  })
  const others = parameters.flatMap((parameter) => {
    if (parameter.source !== 'path') return fieldsOf(parameter, keys, scope)
    if (!placeholders.some(([, name]) => name === parameter.name))
      scope.note(parameter.node.place, 'the path has no placeholder for this parameter, so it is left out')
    return []
  })
  const undeclared = openPairs.flatMap(([key, value]): Member[] => {
    const isDeclared = parameters.some(({ source, wireName }) => source === 'query' && wireName === key)
    if (isDeclared && /^\{[^{}]+\}$/.test(value)) return []
    scope.note(operation.node.place, "a pair in its path's query is not just a parameter, so its form is not checked")
    if (isDeclared || !/^[^{}]+$/.test(key)) return []
    return [{ key: keys.take(key), type: scalar('string', directive('query', key)) }]
  })
  return [...inPath, ...others, ...undeclared, ...body]
}
