import { Names } from '../types/names.js'
import type { Operation } from './operations.js'
import type { Scope } from './route.js'

export interface Template {
  readonly path: string
  /** The name of each placeholder in the path, with the name of its parameter. */
  readonly placeholders: readonly (readonly [placeholder: string, parameter: string])[]
  /** The pairs of the path's query that held a placeholder, and so are not in `path`. */
  readonly openPairs: readonly (readonly [key: string, value: string])[]
}

/** The styles label and matrix put fixed text before the value. */
function prefixOf(name: string, { parameters }: Operation): string {
  const style = parameters.find((node) => node.text('in') === 'path' && node.text('name') === name)?.text('style')
  if (style === 'matrix') return `;${encodeURIComponent(name)}=`
  return style === 'label' ? '.' : ''
}

/** Escapes what a route's path would take for a placeholder or a pattern. */
const literal = (text: string): string =>
  text.replace(/[*{}]|(?<=[/.-]):/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)

const hasPlaceholder = (pair: string): boolean => /\{[^{}]+\}/.test(pair)

/** A URI template's `{?a,b}` stands for `?a={a}&b={b}`. */
const expanded = (path: string): string =>
  path.replace(/\{([?&])([^{}]+)\}/g, (_, mark: string, names: string) => {
    const pairs = names.split(',').map((name) => name.replace(/\*$/, ''))
    return `${mark}${pairs.map((name) => `${name}={${name}}`).join('&')}`
  })

/** The paths of one table. */
export class Paths {
  /** Paths that differ only in the names of their placeholders are one path, so the first names it. */
  readonly #namesByOutline = new Map<string, string[]>()
  readonly #routes = new Set<string>()

  templateOf(operation: Operation, scope: Scope): Template {
    const { method, node } = operation
    const [, given = '', search = '', fragment = ''] = /^\/?([^?#]*)([^#]*)(.*)$/s.exec(expanded(operation.path)) ?? []
    const pairs = search.slice(1).split('&')
    const fixed = pairs.filter((pair) => !hasPlaceholder(pair)).join('&')
    const query = fixed && `?${fixed}`
    const openPairs = [...new Map(new URLSearchParams(pairs.filter(hasPlaceholder).join('&')))]
    // A route's path takes escaped braces for a placeholder too.
    const pieces = `/${given.replace(/%7B([\w.-]+)%7D/gi, '{$1}')}`.split(/\{([^{}/]+)\}/)
    const parameters = pieces.filter((_, at) => at % 2 === 1)
    const texts = pieces.filter((_, at) => at % 2 === 0)
    const outline = texts.join('{}')

    const free = new Names()
    const names =
      this.#namesByOutline.get(outline) ?? parameters.map((name) => free.take(name.replace(/[^\w.-]/g, '_')))
    this.#namesByOutline.set(outline, names)

    const onWire = `${method} ${outline}${query}`
    if (this.#routes.has(onWire))
      scope.note(
        node.place,
        'an earlier operation has the same method and path, so this one can be called but is never served',
      )
    // A table cannot have one route twice, and a fragment is not sent.
    const isRepeated = this.#routes.has(`${onWire}${fragment}`)
    const suffix = `${query}${isRepeated ? `#${operation.name.replace(/[^\w.-]/g, '_')}` : fragment}`
    this.#routes.add(onWire).add(`${onWire}${fragment}`)
    if (texts.some((text) => literal(text) !== text))
      scope.note(node.place, "what looks like a router's pattern in its path is percent-encoded")

    const placeholders = parameters.map((parameter, at) => [names[at] as string, parameter] as const)
    const marks = placeholders.map(([name, parameter]) => `${prefixOf(parameter, operation)}{${name}}`)
    const path = texts.map((text, at) => `${literal(text)}${marks[at] ?? ''}`).join('')
    return { path: `${path}${suffix.slice(0, 1)}${literal(suffix.slice(1))}`, placeholders, openPairs }
  }
}
