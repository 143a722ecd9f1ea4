import type { Directive } from '@reqbind/owl'
import type { Node } from '../document/node.js'
import type { Shape } from '../schemas/shape.js'
import type { Context, Use } from '../types/context.js'
import { isSameType } from '../types/same.js'
import { fileType } from '../types/strings.js'
import { isWideInteger } from '../types/text-options.js'
import { directive, reachedFrom, scalar, type Type, tagged, unnamed } from '../types/type.js'
import { keepingNull } from '../types/unions.js'
import { formType } from './form-encoding.js'
import { essenceOf, formatOf, isMediaType, type Media, multipart, urlencoded } from './media-types.js'
import type { Scope } from './route.js'
import { checkXml, rootOf, suitsXml } from './xml.js'

type Direction = Use['direction']

export interface Body {
  readonly type: Type
  /** `body=`, and `accept=` where the formats' own media types will not do. */
  readonly source: readonly Directive[]
}

const ownTypes = ['application/json', 'application/xml', 'text/xml', 'text/plain', urlencoded, multipart]

const acceptOf = (types: readonly string[]): Directive[] =>
  types.length > 0 ? [directive('accept', ...new Set(types))] : []

function fileBody(all: readonly Media[], context: Context): Body {
  for (const { node, shape } of all) {
    const isBytes = context.resolver.alternatives(shape).every(({ kind }) => kind === 'string' || kind === 'any')
    if (!isBytes) context.note(node.place, 'this media type is taken as a file, and not checked')
  }
  const types = all.map(({ essence }) => essence)
  const takesAny = types.includes('*/*') || types.includes('application/octet-stream')
  const [only, ...more] = all.map(({ shape }) => context.resolver.resolve(shape))
  const type = only?.kind === 'string' && more.length === 0 ? fileType(only, context) : scalar('file')
  return { type, source: [directive('body'), ...acceptOf(takesAny ? [] : types)] }
}

/** Media types that one type reads. */
interface Group {
  readonly type: Type
  readonly all: Media[]
}

function grouped(all: readonly Media[], typeOf: (media: Media) => Type): Group[] {
  const groups: Group[] = []
  for (const media of all) {
    const type = typeOf(media)
    const group = groups.find((each) => isSameType(each.type, type))
    if (group) group.all.push(media)
    else groups.push({ type, all: [media] })
  }
  return groups
}

function textBodies(all: readonly Media[], context: Context): Body[] {
  const typeOf = ({ shape }: Media): Type =>
    context.resolver.resolve(shape).kind === 'any' ? scalar('string') : context.translate(shape)
  return grouped(all, typeOf).map((group) => {
    const essences = group.all.map(({ essence }) => essence)
    return {
      type: group.type,
      source: [directive('body', 'text'), ...acceptOf(essences.includes('*/*') ? [] : essences)],
    }
  })
}

/** `body=`, and `accept=` if the formats' own media types are not the group's, or one of `others` has such a format too. */
function sourceOf({ all }: Group, others: readonly Media[]): Directive[] {
  const formats = [...new Set(all.map(({ format }) => format))]
  const named = all.map(({ essence }) => essence).filter((essence) => !essence.includes('*'))
  const needsAccept =
    named.some((essence) => !ownTypes.includes(essence)) ||
    (named[0] === multipart && !named.includes(urlencoded)) ||
    others.some((other) => !all.includes(other) && formats.includes(other.format))
  return [
    String(formats) === 'json' ? directive('body') : directive('body', ...formats),
    ...acceptOf(needsAccept ? named : []),
  ]
}

function structuredBodies(all: readonly Media[], direction: Direction, scope: Scope): Body[] {
  const [json, form] = [scope.contextFor({ direction, wire: 'json' }), scope.contextFor({ direction, wire: 'form' })]
  const schemaOf = ({ node }: Media): string | undefined => JSON.stringify(node.raw('schema'))
  // Both kinds of form keep one type where they have one schema.
  const hasParts = (media: Media): boolean =>
    all.some((other) => other.essence === multipart && schemaOf(other) === schemaOf(media))
  const forms = new Map(
    all
      .filter(({ format }) => format === 'form')
      .map((media) => [media, formType(media, media === all[0], hasParts(media), form)]),
  )
  const typeOf = (media: Media): Type => {
    const [, shared] =
      [...forms].find(([other]) => schemaOf(other) === schemaOf(media) && !other.node.has('encoding')) ?? []
    // A form's type reads the other formats too, unless it holds a file or JSON text, or takes digits for an integer.
    const type =
      forms.get(media) ??
      (shared && ![...reachedFrom([shared])].some(isOnlyForForms) ? shared : json.translate(media.shape))
    return media.format === 'json' ? keepingNull(type, media.shape, json) : type
  }
  return grouped(all, typeOf).map((group) => {
    const xml = group.all.find(({ format }) => format === 'xml')
    if (xml) checkXml(group.type, xml, direction === 'reply' || xml === group.all[0], json)
    return { type: group.type, source: [...sourceOf(group, all), ...(xml ? rootOf(xml, json) : [])] }
  })
}

function optionsIn(type: Type): Type[] {
  const whole = unnamed(type)
  return whole.builder === 'union' ? whole.options.flatMap(optionsIn) : [whole]
}

function isOnlyForForms(type: Type): boolean {
  const options = optionsIn(type)
  const hasText = options.some(({ builder }) => builder === 'string' || builder === 'bytes')
  if (type.builder === 'file' || (hasText && options.some(isWideInteger))) return true
  return type.tag.some(({ name, args }) => name === 'coder' && args[0] === 'json')
}

const structuredFormats = ['json', 'form', 'xml']

/** The first is what is sent. */
const rankOf = ({ essence, format }: Media): number =>
  essence === 'application/json' ? 0 : structuredFormats.indexOf(format) + 1

function readableAs(essence: string, shape: Shape, { direction, resolver }: Context): Media['format'] {
  const format = formatOf(essence, shape, resolver)
  return format === 'form' && direction === 'reply' ? 'file' : format
}

/** `define` holds all the options of a body to XML's rules, if one of them is XML. */
function withUsableXml(all: readonly Media[], json: Context): readonly Media[] {
  if (!all.some(({ format }) => format === 'xml')) return all
  const structured = all.filter(({ format }) => structuredFormats.includes(format))
  if (structured.every(({ shape }) => suitsXml(json.translate(shape)))) return all
  return all.map((media) => (media.format === 'xml' ? { ...media, format: 'file' } : media))
}

/** The body that a Request Body or Response Object describes, if any. */
export function bodyOf(holder: Node, direction: Direction, scope: Scope): Body | undefined {
  const text = scope.contextFor({ direction, wire: 'text' })
  const given = holder.members('content').map((node): Media => {
    const essence = isMediaType(essenceOf(node.key)) ? essenceOf(node.key) : '*/*'
    if (essence !== essenceOf(node.key)) scope.note(node.place, 'this is no media type, so any is taken')
    const shape = scope.schemas.read(node.get('schema'))
    return { node, essence, shape, format: readableAs(essence, shape, text) }
  })
  const all = withUsableXml(given, scope.contextFor({ direction, wire: 'json' }))
  const inFormat = (...formats: string[]): Media[] => all.filter(({ format }) => formats.includes(format))
  const structured = inFormat(...structuredFormats).sort((a, b) => rankOf(a) - rankOf(b))
  const known = [...structuredBodies(structured, direction, scope), ...textBodies(inFormat('text'), text)]
  const files = inFormat('file').length > 0 ? [fileBody(inFormat('file'), text)] : []
  // A value is sent as the first option that holds it, and `t.unknown` would hold a file.
  const isOpen = structured.some(({ shape }) => text.resolver.resolve(shape).kind === 'any')
  const bodies = isOpen ? [...files, ...known] : [...known, ...files]
  if (bodies.length < 2) return bodies[0]
  const options = bodies.map(({ type, source }) => tagged(type, source))
  return { type: { builder: 'union', options, tag: [] }, source: [directive('body')] }
}

/** The formats that the `body=` of a field, or of its options, name. */
export const formatsOf = (type: Type): string[] =>
  type.builder === 'union' && type.options.some((option) => formatsOf(option).length > 0)
    ? type.options.flatMap(formatsOf)
    : type.tag
        .filter(({ name }) => name === 'body')
        .flatMap(({ args }) => (args.length > 0 ? args : type.builder === 'file' ? 'file' : 'json'))

/** A field that reads the body, with more directives after its source. */
export const bodyField = ({ type, source }: Body, more: readonly Directive[]): Type =>
  tagged(type, [...source.slice(0, 1), ...more, ...source.slice(1)])
