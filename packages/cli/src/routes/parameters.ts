import type { Directive } from '@reqbind/owl'
import type { Node } from '../document/node.js'
import { annotationsOf } from '../schemas/annotations.js'
import type { Use } from '../types/context.js'
import { type Names, pascalCase } from '../types/names.js'
import { directive, directives, isInline, type Member, scalar, type Type, tagged } from '../types/type.js'
import { defaultOf } from './defaults.js'
import { essenceOf, isJson } from './media-types.js'
import type { Scope } from './route.js'
import { isExploded, pairStyle, structureOf, textStyle } from './styles.js'

/** A parameter, or a header of a reply. */
export interface Parameter {
  readonly node: Node
  readonly name: string
  /** Its name on the wire, which for a path parameter is that of its placeholder. */
  readonly wireName: string
  readonly source: string
  readonly direction: Use['direction']
}

interface Value {
  readonly type: Type
  readonly fallback?: Directive | undefined
  readonly hasBrackets?: boolean
}

function contentValue(media: Node, { direction }: Parameter, scope: Scope): Value {
  const shape = scope.schemas.read(media.get('schema'))
  if (isJson(essenceOf(media.key))) {
    const type = scope.contextFor({ direction, wire: 'json' }).translate(shape)
    if (!type.tag.some(({ name }) => name === 'coder')) return { type: tagged(type, [directive('coder', 'json')]) }
  } else {
    const context = scope.contextFor({ direction, wire: 'text' })
    if (structureOf(shape, context.resolver) === 'scalar') return { type: context.translate(shape) }
  }
  scope.note(media.place, 'a value of this media type is taken as text')
  return { type: scalar('string') }
}

function styledValue({ node, source, direction }: Parameter, scope: Scope): Value {
  const context = scope.contextFor({ direction, wire: source === 'query' ? 'pairs' : 'text' })
  const shape = scope.schemas.read(node.get('schema'))
  const structure = structureOf(shape, context.resolver)
  const style = source === 'query' ? pairStyle(node, structure) : textStyle(node, source, structure)
  if (!style && source === 'query' && isExploded(node)) {
    scope.note(node.place, 'OpenAPI gives this value no spelling in its style, so bracketed keys are used')
    return { type: context.translate(shape) }
  }
  if (!style) {
    scope.note(node.place, 'a value in this style is taken as text')
    return { type: scalar('string') }
  }
  const has = (wanted: string): boolean => style.some(({ name }) => name === wanted)
  const { translate, translateNonNull } = has('delim') ? scope.contextFor({ direction, wire: 'text' }) : context
  return {
    // What has no key of its own cannot be null.
    type: tagged(has('inline') ? translateNonNull(shape) : translate(shape), style),
    fallback:
      direction === 'request'
        ? defaultOf(annotationsOf(node.get('schema')).default, shape, context.resolver)
        : undefined,
    hasBrackets: source === 'query' && structure === 'list' && node.text('style') === 'deepObject',
  }
}

function isCarried({ node, name, source, direction }: Parameter, scope: Scope): boolean {
  // OpenAPI says to ignore these.
  const ignored = direction === 'request' ? /^(?:accept|content-type|authorization)$/i : /^content-type$/i
  if (source === 'header' && ignored.test(name)) return false
  if (source === 'path' || source === 'query' || /^[\w!#$%&'*+.^`|~-]+$/.test(name)) return true
  scope.note(node.place, `no ${source} can have this name, so it is left out`)
  return false
}

export function fieldsOf(parameter: Parameter, keys: Names, scope: Scope): Member[] {
  if (!isCarried(parameter, scope)) return []
  const { node, name, source } = parameter
  const [media] = node.members('content')
  const { type, fallback, hasBrackets } = media ? contentValue(media, parameter, scope) : styledValue(parameter, scope)
  const key = keys.take(name, `${name}${pascalCase(source)}`)
  const wireName = hasBrackets && !name.endsWith('[]') ? `${name}[]` : parameter.wireName
  const presence = source === 'path' || node.is('required') ? directive('required') : fallback
  const own = annotationsOf(node.get('schema'))
  const annotations = {
    description: node.text('description') ?? own.description,
    deprecated: node.is('deprecated'),
    default: presence ? undefined : own.default,
  }
  const tag = [
    key === wireName || isInline(type) ? directive(source) : directive(source, wireName),
    ...(presence ? [presence] : []),
    ...directives({ deprecated: annotations.deprecated }),
  ]
  return [{ key, type: tagged(type, tag), annotations }]
}
