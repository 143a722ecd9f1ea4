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
export function inputOf(operation: Operation, { placeholders }: Template, scope: Scope): Member[] {
  const body = bodyFields(operation, scope)
  const keys = new Names(body.map(({ key }) => key))
  const parameters = operation.parameters.map((node) => {
    const name = String(node.raw('name'))
    return { node, name, wireName: name, source: String(node.raw('in')), direction: 'request' as const }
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
  return [...inPath, ...others, ...body]
}
