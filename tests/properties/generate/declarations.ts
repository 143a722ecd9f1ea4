import type { DefineOptions } from '@reqbind/core'
import type { Dice } from './dice.js'
import { plainBytes, string } from './scalars.js'
import { type Carrier, codeOf, has, type Shape } from './shape.js'
import { anyScalar, anyType, entries, memberType, object, objectUnion, scalarShape, withPresence } from './types.js'

export const payloads = [
  'none',
  'urlencoded',
  'multipart',
  'json',
  'xml',
  'v8',
  'form',
  'files',
  'text',
  'raw',
] as const

/** What the request's body is. `form` and `files` are `body=form`, the second with uploads. */
export type Payload = (typeof payloads)[number]

export interface Declaration {
  root: Shape
  options: DefineOptions
  method: string
  /** With a `:name` segment for each path field. */
  path: string
  /** For a field that shares its key, the name of the field that it shares it with. */
  twins: Record<string, string>
}

const from = (source: string, shape: Shape): Shape => ({ ...shape, tag: [source, ...shape.tag] })

function pairField(dice: Dice, source: string, carrier: Carrier, id: string): Shape {
  const shape = withPresence(dice, memberType(dice, carrier, 3))
  const isList = shape.type === 'array' && !has(shape, 'coder=json')
  const keys = [id, `${id},old_${id}`, `page[${id}]`, `hub.${id}`, `'größe & ${id}'`, isList ? `${id}[]` : id]
  if (dice.oneIn(4)) return from(dice.oneIn(2) ? `${source};name=wire_${id}` : source, shape)
  return from(`${source}=${dice.pick(keys)}`, shape)
}

function textField(dice: Dice, source: string, id: string): Shape {
  const shape = withPresence(dice, memberType(dice, 'text', 1))
  // Only a header has a list syntax of its own.
  if (source !== 'header' && shape.type === 'array' && !has(shape, 'delim') && !has(shape, 'coder'))
    shape.tag.push('delim')
  // The encoder cannot read a custom source back, so it cannot know which option a text would become.
  const own = source === 'scheme' && codeOf(shape).includes('t.union') ? 'header' : source
  return from(`${own}=X-${id}${dice.oneIn(4) ? `;query=also_${id}` : ''}`, shape)
}

function bodyField(dice: Dice, payload: Payload): Shape | undefined {
  if (payload === 'raw') return from('body=raw', scalarShape(plainBytes, 'text'))
  if (payload === 'text')
    return from('body=text', dice.oneIn(2) ? anyScalar(dice, 'text') : scalarShape(string, 'text'))
  if (payload === 'form' || payload === 'files') {
    return from(
      'body=form',
      dice.pick([object, object, entries, objectUnion])(dice, payload === 'form' ? 'pairs' : 'multipart', 3),
    )
  }
  if (payload !== 'json' && payload !== 'xml' && payload !== 'v8') return undefined
  const shape = (dice.oneIn(3) ? anyType : object)(dice, payload === 'xml' ? 'xml' : 'data', 3)
  if (shape.members && !shape.named && dice.oneIn(5)) shape.members.own = textField(dice, 'header', 'own')
  return from(payload !== 'json' && dice.oneIn(2) ? `body=${payload},json` : `body=${payload}`, shape)
}

export function declaration(dice: Dice, payload: Payload = dice.pick(payloads)): Declaration {
  const declared: Omit<Declaration, 'root'> = {
    options: dice.oneIn(4) ? { strict: true } : {},
    method: payload === 'none' ? 'GET' : dice.pick(['POST', 'PUT', 'PATCH', 'DELETE']),
    path: '',
    twins: {},
  }
  const formCarrier = payload === 'multipart' ? 'multipart' : 'pairs'
  const inForm = (id: string) =>
    pairField(dice, payload === 'none' ? 'form' : dice.pick(['form', 'postform']), formCarrier, id)
  const inQuery = (id: string) => pairField(dice, 'query', 'pairs', id)
  const makers: ((id: string) => Shape)[] = [
    inQuery,
    inQuery,
    (id) => textField(dice, dice.pick(['header', 'cookie', 'scheme']), id),
    (id) => {
      declared.path += `/:${id}`
      const shape = dice.oneIn(4) ? { type: 'array', tag: [], item: anyScalar(dice, 'text') } : anyScalar(dice, 'text')
      return from(`path=${id}`, { ...shape, carrier: 'text', tag: [...shape.tag, 'required'] })
    },
    (id) => ({
      type: 'group',
      tag: [],
      carrier: 'pairs',
      members: { [`${id}a`]: inQuery(`${id}a`), [`${id}b`]: textField(dice, 'cookie', id) },
    }),
  ]
  const hasForm = payload === 'urlencoded' || payload === 'multipart'
  if (payload === 'none') makers.push(inForm)

  const members: Record<string, Shape> = {}
  const body = bodyField(dice, payload)
  if (body) members.body = body
  dice.some(body ? 0 : 1, 3, (index) => {
    members[`f${index}`] = (hasForm && !dice.oneIn(4) ? inForm : dice.pick(makers))(`f${index}`)
  })
  const [name, shared] = dice.pick(Object.entries(members))
  if (dice.oneIn(6) && /^\w+=/.test(shared.tag[0] ?? '')) {
    members.twin = shared
    declared.twins.twin = name
  }
  return { ...declared, root: { type: 'group', tag: [], carrier: 'pairs', members } }
}
