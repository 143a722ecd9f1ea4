// The source of an API with its handlers and its calls, once with reqbind and once with ts-rest and Zod.
import { seeded } from './random.mjs'

const resourceCount = 40

/**
 * A kind of member, given a number that makes its checks its own: the reqbind field, the Zod schema, and a value.
 * @type {((n: number) => [string, string, string])[]}
 */
const kinds = [
  (n) => [`t.string('required;trim;max=${n}')`, `z.string().trim().max(${n})`, `'a'`],
  (n) => [`t.string('max=${n}')`, `z.string().max(${n}).optional()`, `'a'`],
  () => [`t.string('required;format=email')`, 'z.string().email()', `'a@example.com'`],
  (n) => [`t.int('required;min=0;max=${n}')`, `z.number().int().min(0).max(${n})`, '1'],
  (n) => [`t.float('max=${n}')`, `z.number().max(${n}).optional()`, '1.5'],
  () => [`t.bool('default=false')`, 'z.boolean().default(false)', 'true'],
  (n) => [`t.enum(['all', 'v${n}'], 'required')`, `z.enum(['all', 'v${n}'])`, `'all'`],
  (n) => [`t.array(t.string(), 'required;max=${n}')`, `z.array(z.string()).max(${n})`, `['a']`],
  () => [`t.nullable(t.string(), 'required')`, 'z.string().nullable()', 'null'],
  (n) => [
    `t.object({ n${n}: t.int('required'), note: t.string() }, 'required')`,
    `z.object({ n${n}: z.number().int(), note: z.string().optional() })`,
    `{ n${n}: 1 }`,
  ],
]

const random = seeded(11)
const resources = Array.from({ length: resourceCount }, (_, index) => {
  const members = random
    .shuffle(kinds)
    .slice(0, 7)
    .map((kind, place) => ({ name: `${random.word()}_${random.word()}${place}`, forms: kind(random.int(2, 500)) }))
  /** @type {(form: number) => string} */
  const listed = (form) => members.map(({ name, forms }) => `${name}: ${forms[form]}`).join(', ')
  return { R: `R${index}`, id: `id${index}`, most: 100 + index, ours: listed(0), zod: listed(1), value: listed(2) }
})

/**
 * For one resource: its type, and of each of its five routes the declaration, the handler and the argument of a call.
 * @typedef {{ type: string, routes: Record<string, [route: string, handler: string, call: string]> }} Parts
 */

/** @type {(resource: (typeof resources)[number]) => Parts} */
function reqbindParts({ R, id, most, ours, value }) {
  const one = `path: '/${R}/{${id}}'`
  const key = `${id}: t.int('path;required')`
  return {
    type: `const ${R} = t.type('${R}', t.object({ id: t.int('required'), ${ours} }))`,
    routes: {
      list: [
        `method: 'GET', path: '/${R}', input: define({ page: t.int('query;default=1;max=${most}'), q: t.string('query') }),
         output: { 200: t.object({ id: t.int('required'), items: t.array(${R}(), 'required') }) }`,
        `({ page }) => ({ status: 200, data: { id: page, items: [{ id: 1, ${value} }] } })`,
        '{ page: 2 }',
      ],
      get: [
        `method: 'GET', ${one}, input: define({ ${key} }), output: { 200: ${R}(), 404: Failure() }`,
        `({ ${id} }) => (${id} ? { status: 200, data: { id: ${id}, ${value} } } : { status: 404, data: { message: '' } })`,
        `{ ${id}: 1 }`,
      ],
      create: [
        `method: 'POST', path: '/${R}', input: define({ body: t.omit(${R}(), ['id'], 'body;required') }),
         output: { 200: ${R}(), 409: Failure() }`,
        '({ body }) => ({ status: 200, data: { id: 1, ...body } })',
        `{ body: { ${value} } }`,
      ],
      update: [
        `method: 'PATCH', ${one}, input: define({ ${key}, body: t.partial(t.omit(${R}(), ['id']), 'body;required') }),
         output: { 200: ${R}(), 404: Failure() }`,
        `({ ${id}, body }) => ({ status: 200, data: { id: ${id}, ${value}, ...body } })`,
        `{ ${id}: 1, body: {} }`,
      ],
      remove: [
        `method: 'DELETE', ${one}, input: define({ ${key} }), output: { 200: t.pick(${R}(), ['id']), 404: Failure() }`,
        `({ ${id} }) => ({ status: 200, data: { id: ${id} } })`,
        `{ ${id}: 1 }`,
      ],
    },
  }
}

/** @type {(resource: (typeof resources)[number]) => Parts} */
function tsRestParts({ R, id, most, zod, value }) {
  const one = `path: '/${R}/:${id}', pathParams: z.object({ ${id}: z.coerce.number().int() })`
  const params = `params: { ${id} }`
  return {
    type: `const ${R} = z.object({ id: z.number().int(), ${zod} })`,
    routes: {
      list: [
        `method: 'GET', path: '/${R}', query: z.object({ page: z.coerce.number().int().max(${most}).default(1), q: z.string().optional() }),
         responses: { 200: z.object({ id: z.number().int(), items: z.array(${R}) }) }`,
        `({ query }) => ({ status: 200, body: { id: query.page, items: [{ id: 1, ${value} }] } })`,
        '{ query: { page: 2 } }',
      ],
      get: [
        `method: 'GET', ${one}, responses: { 200: ${R}, 404: Failure }`,
        `({ ${params} }) => (${id} ? { status: 200, body: { id: ${id}, ${value} } } : { status: 404, body: { message: '' } })`,
        `{ params: { ${id}: 1 } }`,
      ],
      create: [
        `method: 'POST', path: '/${R}', body: ${R}.omit({ id: true }), responses: { 200: ${R}, 409: Failure }`,
        '({ body }) => ({ status: 200, body: { id: 1, ...body } })',
        `{ body: { ${value} } }`,
      ],
      update: [
        `method: 'PATCH', ${one}, body: ${R}.omit({ id: true }).partial(), responses: { 200: ${R}, 404: Failure }`,
        `({ ${params}, body }) => ({ status: 200, body: { id: ${id}, ${value}, ...body } })`,
        `{ params: { ${id}: 1 }, body: {} }`,
      ],
      remove: [
        `method: 'DELETE', ${one}, responses: { 200: ${R}.pick({ id: true }), 404: Failure }`,
        `({ ${params} }) => ({ status: 200, body: { id: ${id} } })`,
        `{ params: { ${id}: 1 } }`,
      ],
    },
  }
}

/** @type {Record<'reqbind' | 'ts-rest', { head: string, partsOf: typeof reqbindParts, data: string, wire: (routes: string, handlers: string) => string }>} */
const libraries = {
  reqbind: {
    head: `import { type Api, define, t } from '@reqbind/core'
      import { createClient } from '@reqbind/core/client'
      import { createHandler } from '@reqbind/core/server'
      const Failure = t.type('Failure', t.object({ message: t.string('required') }))`,
    partsOf: reqbindParts,
    data: 'data',
    wire: (routes, handlers) => `const api = { ${routes} } as const satisfies Api
      export const server = createHandler(api, { ${handlers} })
      const client = createClient(api, { baseUrl: '' })`,
  },
  'ts-rest': {
    head: `import { initClient, initContract } from '@ts-rest/core'
      import { initServer } from '@ts-rest/express'
      import { z } from 'zod'
      const Failure = z.object({ message: z.string() })`,
    partsOf: tsRestParts,
    data: 'body',
    wire: (routes, handlers) => `const api = initContract().router({ ${routes} }, { strictStatusCodes: true })
      export const server = initServer().router(api, { ${handlers} })
      const client = initClient(api, { baseUrl: '' })`,
  },
}

export const routeCount = resources.flatMap((resource) => Object.keys(reqbindParts(resource).routes)).length

/**
 * Each call gives a member of its reply to a number. It also gives it to `symbol`, which must be an error, so that a
 * type that has decayed to `any` or `never` fails the check.
 * @param {keyof typeof libraries} library
 */
export function apiSource(library) {
  const { head, partsOf, data, wire } = libraries[library]
  const parts = resources.map(partsOf)
  const routes = parts.flatMap(({ routes: own }, index) =>
    Object.entries(own).map(([verb, [route, handler, call]]) => ({ name: verb + index, route, handler, call })),
  )
  return [
    head,
    ...parts.map(({ type }) => type),
    wire(
      routes.map(({ name, route }) => `${name}: { ${route} }`).join(',\n'),
      routes.map(({ name, handler }) => `${name}: async ${handler}`).join(',\n'),
    ),
    ...routes.map(
      ({ name, call }) => `export async function ${name}() {
        const reply = await client.${name}(${call})
        if (reply.status !== 200) return
        const id: number = reply.${data}.id
        // @ts-expect-error
        const wrong: symbol = reply.${data}.id
      }`,
    ),
  ].join('\n')
}
