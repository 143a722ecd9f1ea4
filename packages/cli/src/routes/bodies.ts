import type { Directive } from '@reqbind/owl'
import type { Node } from '../document/node.js'
import type { Context, Use } from '../types/context.js'
import { distinct } from '../types/same.js'
import { fileType } from '../types/strings.js'
import { directive, reachedFrom, scalar, type Type, tagged } from '../types/type.js'
import { anyOf, takesNull } from '../types/unions.js'
import { formType } from './form-encoding.js'
import { essenceOf, formatOf, isMediaType, type Media, multipart, urlencoded } from './media-types.js'
import type { Scope } from './route.js'
import { structureOf } from './styles.js'
import { checkXml } from './xml.js'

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
  for (const { node, shape, format } of all) {
    const isBytes = context.resolver.alternatives(shape).every(({ kind }) => kind === 'string' || kind === 'any')
    if (!isBytes || format === 'json') context.note(node.place, 'this media type is taken as a file, and not checked')
  }
  const types = all.map(({ essence }) => essence)
  const takesAny = types.includes('*/*') || types.includes('application/octet-stream')
  const [only, ...more] = all.map(({ shape }) => context.resolver.resolve(shape))
  const type = only?.kind === 'string' && more.length === 0 ? fileType(only, context) : scalar('file')
  return { type, source: [directive('body'), ...acceptOf(takesAny ? [] : types)] }
}

function textBody(all: readonly Media[], context: Context): Body {
  const types = all
    .map(({ shape }) => context.translate(shape))
    .map((type) => (type.builder === 'unknown' ? scalar('string') : type))
  const essences = all.map(({ essence }) => essence)
  const accept = essences.includes('*/*') ? [] : acceptOf(essences)
  return { type: oneFor(types, all, context), source: [directive('body', 'text'), ...accept] }
}

function oneFor(types: readonly Type[], all: readonly Media[], context: Context): Type {
  const [only, ...more] = distinct(types)
  if (only && more.length === 0) return only
  context.note(all[0]?.node.parent?.place ?? '#', 'the schema of each media type is taken under all of them')
  const union = anyOf(
    all.map(({ shape }, at) => (takesNull(shape, context) ? context.translateNonNull(shape) : (types[at] as Type))),
    context,
  )
  const isNullable = union.builder !== 'unknown' && all.some(({ shape }) => takesNull(shape, context))
  return isNullable ? { builder: 'nullable', inner: union, tag: [] } : union
}

function structuredBody(all: readonly Media[], direction: Direction, scope: Scope): Body {
  const [json, form] = [scope.contextFor({ direction, wire: 'json' }), scope.contextFor({ direction, wire: 'form' })]
  const forms = new Map(
    all.filter(({ format }) => format === 'form').map((media) => [media, formType(media, all.length === 1, form)]),
  )
  const schemaOf = ({ node }: Media): string | undefined => JSON.stringify(node.raw('schema'))
  const types = all.map((media) => {
    // A form's type reads the other formats too, unless it holds a file.
    const [, shared] = [...forms].find(([other]) => schemaOf(other) === schemaOf(media)) ?? []
    const canShare = shared && ![...reachedFrom([shared])].some(({ builder }) => builder === 'file')
    const type = forms.get(media) ?? (canShare ? shared : json.translate(media.shape))
    if (media.format === 'xml') checkXml(type, media, media === all[0], json)
    return type
  })
  const formats = [...new Set(all.map(({ format }) => format))]
  const named = all.map(({ essence }) => essence).filter((essence) => !essence.includes('*'))
  const needsAccept =
    named.some((essence) => !ownTypes.includes(essence)) || (named[0] === multipart && !named.includes(urlencoded))
  const source = [
    String(formats) === 'json' ? directive('body') : directive('body', ...formats),
    ...acceptOf(needsAccept ? named : []),
  ]
  return { type: oneFor(types, all, forms.size > 0 ? form : json), source }
}

const structuredFormats = ['json', 'form', 'xml']

/** The first is what is sent. */
const rankOf = ({ essence, format }: Media): number =>
  essence === 'application/json' ? 0 : structuredFormats.indexOf(format) + 1

/** The body that a Request Body or Response Object describes, if any. */
export function bodyOf(holder: Node, direction: Direction, scope: Scope): Body | undefined {
  const text = scope.contextFor({ direction, wire: 'text' })
  const all = holder.members('content').map((node): Media => {
    const essence = isMediaType(essenceOf(node.key)) ? essenceOf(node.key) : '*/*'
    if (essence !== essenceOf(node.key)) scope.note(node.place, 'this is no media type, so any is taken')
    const shape = scope.schemas.read(node.get('schema'))
    const format = formatOf(essence, shape, text.resolver)
    return { node, essence, shape, format: format === 'form' && direction === 'reply' ? 'file' : format }
  })
  if (all.length === 0) return undefined
  if (all.every(({ format }) => format === 'text')) return textBody(all, text)

  const structured = all
    .filter((media) => structuredFormats.includes(media.format))
    .sort((a, b) => rankOf(a) - rankOf(b))
  const hasMembers = structured.some(({ shape }) => structureOf(shape, text.resolver) !== 'scalar')
  if (structured.length === 0 || (!hasMembers && all.some(({ format }) => format === 'file')))
    return fileBody(all, text)
  // An output has one format.
  const kept = direction === 'reply' ? structured.filter(({ format }) => format === structured[0]?.format) : structured
  for (const media of all)
    if (!kept.includes(media)) scope.note(media.node.place, `this media type is left out of the ${direction}`)
  return structuredBody(kept, direction, scope)
}

/** A field that reads the body, with more directives after its source. */
export const bodyField = ({ type, source }: Body, more: readonly Directive[]): Type =>
  tagged(type, [...source.slice(0, 1), ...more, ...source.slice(1)])
