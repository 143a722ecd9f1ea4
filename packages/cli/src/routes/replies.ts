import { Names } from '../types/names.js'
import { directive, tagged } from '../types/type.js'
import { bodyField, bodyOf } from './bodies.js'
import type { Operation } from './operations.js'
import { fieldsOf } from './parameters.js'
import type { Reply, Scope } from './route.js'

export function repliesOf({ node, method }: Operation, scope: Scope): Reply[] {
  const statuses = new Set<string>()
  return node.members('responses').flatMap((entry): Reply[] => {
    if (entry.key.startsWith('x-')) return []
    const status = entry.key === 'default' ? entry.key : entry.key.toUpperCase()
    if (!/^(?:[1-5](?:\d\d|XX)|default)$/.test(status) || statuses.has(status)) {
      scope.note(entry.place, 'this is no status, or a repeated one, so it is left out')
      return []
    }
    statuses.add(status)
    const response = entry.followed()
    const hasBody = method !== 'HEAD' && !/^(?:1..|204|205|304)$/.test(status)
    const body = hasBody ? bodyOf(response, 'reply', scope) : undefined
    const keys = new Names(body ? ['body'] : [])
    const headers = response.members('headers').flatMap((header) => {
      const name = header.key
      return fieldsOf(
        { node: header.followed(), name, wireName: name, source: 'header', direction: 'reply' },
        keys,
        scope,
      )
    })
    const reply = {
      status,
      sharedAs: response === entry ? undefined : response.key,
      description: response.text('description'),
      headers,
    }
    if (!body) return [{ ...reply, body: undefined }]
    if (headers.length > 0) return [{ ...reply, body: bodyField(body, [directive('required')]) }]
    // An output that is a field is the body without saying so.
    const isPlain = body.source.length === 1 && body.source[0]?.args.length === 0
    return [{ ...reply, body: tagged(body.type, isPlain ? [] : body.source) }]
  })
}
