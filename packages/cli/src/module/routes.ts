import { formatsOf } from '../routes/bodies.js'
import type { Reply, Requirement, Route } from '../routes/route.js'
import type { Type } from '../types/type.js'
import { expression, fieldsText, type IdentifierOf } from './expressions.js'
import { block, comment, data, list, propertyKey, quote } from './text.js'

export const readsXml = (type: Type): boolean => formatsOf(type).includes('xml')

/** An output takes its formats from the binder of the route's input, so one in XML needs an input. */
export const hasInput = ({ input, replies }: Route): boolean =>
  input.length > 0 || replies.some((reply) => !isBinding(reply) && reply.body && readsXml(reply.body))

export const isBinding = ({ headers }: Reply): boolean => headers.length > 0

/** What the table refers to by name. */
export interface References {
  readonly identifierOf: IdentifierOf
  readonly schemes: ReadonlyMap<string, string>
  /** Gives the identifier of a binding that several routes may have. */
  share(name: string, binding: string): string
}

function outputText(reply: Reply, { identifierOf, share }: References): string {
  const { headers, body, sharedAs } = reply
  if (!isBinding(reply)) return body ? expression(body, identifierOf) : 'null'
  const binding = `define(${fieldsText([...headers, ...(body ? [{ key: 'body', type: body }] : [])], identifierOf)})`
  return sharedAs === undefined ? binding : share(sharedAs, binding)
}

function securityText({ security }: Route, schemes: ReadonlyMap<string, string>): string {
  const call = ({ scheme, scopes }: Requirement): string => `${schemes.get(scheme)}(${scopes.map(quote).join(', ')})`
  return list(security.map((all) => (all.length === 1 ? all.map(call).join('') : list(all.map(call)))))
}

/** One entry of `api`. */
export function routeText(route: Route, references: References): string {
  const { identifierOf, schemes } = references
  const { name, method, path, node, input, replies, security } = route
  const [summary, description] = [node.text('summary')?.trim(), node.text('description')?.trim()]
  const [tags, deprecated] = [node.texts('tags'), node.is('deprecated')]
  const outputs = replies.map(
    (reply) => `${comment(reply)}${propertyKey(reply.status)}: ${outputText(reply, references)}`,
  )
  const entries = Object.entries({
    method: quote(method),
    path: quote(path),
    summary: summary && quote(summary),
    description: description && quote(description),
    tags: tags.length > 0 && data(tags),
    deprecated: deprecated && 'true',
    security: security.length > 0 && securityText(route, schemes),
    input: hasInput(route) && `define(${fieldsText(input, identifierOf)})`,
    output: outputs.length > 0 && block(outputs),
  }).flatMap(([key, text]) => (text ? `${key}: ${text}` : []))
  return `${comment({ description: description || summary, deprecated })}${propertyKey(name)}: ${block(entries)}`
}
