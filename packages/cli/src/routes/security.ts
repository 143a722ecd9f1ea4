import { InputError } from '../document/error.js'
import type { Node } from '../document/node.js'
import type { Note } from '../document/note.js'
import { Names } from '../types/names.js'
import type { Requirement } from './route.js'

const schemesIn = (root: Node): Node => root.get('components').followed().get('securitySchemes').followed()

/** The members that each type of scheme needs. */
const needs = new Map([
  ['apiKey', ['name', 'in']],
  ['http', ['scheme']],
  ['oauth2', ['flows']],
  ['openIdConnect', ['openIdConnectUrl']],
  ['mutualTLS', []],
])

export interface Scheme {
  /** Its key in the document. */
  readonly name: string
  /** The same, in the characters that `defineScheme` takes. */
  readonly safeName: string
  readonly notes: readonly Note[]
  readonly description: string | undefined
  /** The Security Scheme Object, less its description and extensions. */
  readonly data: Record<string, unknown>
}

function flowsOf(node: Node): unknown {
  const flows = node
    .members('flows')
    .filter(({ key }) => /^(?:implicit|password|clientCredentials|authorizationCode)$/.test(key))
  return Object.fromEntries(
    flows.map((flow) => {
      const urls = flow.members().filter(({ key }) => /^(?:authorization|token|refresh)Url$/.test(key))
      const scopes = Object.fromEntries(
        flow.members('scopes').map(({ key }) => [key, flow.get('scopes').text(key) ?? '']),
      )
      return [flow.key, { ...Object.fromEntries(urls.map(({ key }) => [key, flow.text(key) ?? ''])), scopes }]
    }),
  )
}

/** No request could meet a scheme that names no token. To leave it out instead would let all requests in. */
function mendToken(data: Record<string, unknown>, place: string): Note[] {
  const key = data.type === 'http' ? 'scheme' : 'name'
  if (data[key] === undefined || data.in === 'query') return []
  const token = String(data[key]).replace(/[^\w!#$%&'*+.^`|~-]+/g, '-')
  if (token === data[key]) return []
  data[key] = token
  return [{ place: `${place}/${key}`, reason: `HTTP cannot carry this name, so ${token} is used` }]
}

const isSafeName = (name: string): boolean => /^[\w.-]+$/.test(name) && name !== '__proto__'

export function schemesOf(root: Node): Scheme[] {
  const entries = schemesIn(root).members()
  const names = new Names(entries.map(({ key }) => key))
  return entries.map((entry) => {
    const node = entry.followed()
    const type = node.text('type') ?? ''
    const keys = needs.get(type)
    if (!keys) throw new InputError(`${node.place}/type`, `this must be one of ${[...needs.keys()].join(', ')}`)
    const data: Record<string, unknown> = { type }
    for (const key of keys) {
      data[key] = key === 'flows' ? flowsOf(node) : node.text(key)
      if (!data[key]) throw new InputError(node.place, `a scheme of the type ${type} needs ${key}`)
    }
    if (type === 'apiKey' && !/^(?:query|header|cookie)$/.test(String(data.in)))
      throw new InputError(`${node.place}/in`, 'this must be query, header or cookie')
    if (type === 'http' && node.text('bearerFormat')) data.bearerFormat = node.text('bearerFormat')
    const name = entry.key
    const safeName = isSafeName(name) ? name : names.take(name.replace(/[^\w.-]+/g, '_') || 'scheme')
    return { name, safeName, notes: mendToken(data, node.place), description: node.text('description'), data }
  })
}

/** The alternatives that let a request in; none if all are let in. */
export function securityOf(operation: Node, root: Node): Requirement[][] {
  const alternatives = (operation.has('security') ? operation : root).items('security').map((alternative) =>
    alternative.members().map(({ key, place }) => {
      if (!schemesIn(root).has(key))
        throw new InputError(place, 'components.securitySchemes has no scheme of this name')
      return { scheme: key, scopes: alternative.texts(key) }
    }),
  )
  return alternatives.some((alternative) => alternative.length > 0) ? alternatives : []
}
