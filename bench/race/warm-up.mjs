// A library that has only ever seen one schema runs faster than it does in an app, because the compiler
// specialises its shared code. So each library first serves twenty other routes, with good and bad input.
import { define, t } from '@reqbind/core'
import fastQuerystring from 'fast-querystring'
import { parse as picoParse } from 'picoquery'
import qs from 'qs'
import { z } from 'zod'
import { allErrorsAjv, bracketSyntax, compiled, jsonAjv, objectSchema, readWithBusboy } from '../inputs/peers.mjs'
import { seeded } from '../inputs/random.mjs'
import { get, postFields, postJson, sourceOf } from '../inputs/requests.mjs'

const routeCount = 20
const passes = 20
const colours = ['red', 'green', 'blue']
const text = { type: 'string' }
const integer = { type: 'integer' }
const zodInt = z.coerce.number().int()
const line = objectSchema({ id: integer, note: text })

/**
 * Kinds of field: reqbind's builder and checks, the JSON Schema, the Zod schema, and a good value.
 * @type {[(tag: string) => any, string, object, z.ZodType, (random: import('../inputs/random.mjs').Random) => unknown][]}
 */
const kinds = [
  [t.int, 'required;min=1', { ...integer, minimum: 1 }, zodInt.min(1), (random) => random.int(1, 9999)],
  [t.uint8, 'default=5', { ...integer, default: 5 }, zodInt.default(5), (random) => random.int(0, 255)],
  [t.float, 'max=1000', { type: 'number', maximum: 1000 }, z.coerce.number().max(1000), (random) => random.price()],
  [t.bool, '', { type: 'boolean' }, z.union([z.boolean(), z.stringbool()]), (random) => random.bool()],
  [t.string, 'trim;max=40', { ...text, maxLength: 40 }, z.string().trim().max(40), (random) => random.phrase()],
  [t.string, 'pattern=^[a-f0-9]+$', { ...text, pattern: '^[a-f0-9]+$' }, z.hex(), (random) => random.hex(8)],
  [t.time, '', text, z.coerce.date(), (random) => new Date(random.int(0, 2e9) * 1000)],
  [(tag) => t.enum(colours, tag), '', { enum: colours }, z.enum(colours), (random) => random.pick(colours)],
  [
    (tag) => t.nullable(t.string(), tag),
    '',
    { ...text, nullable: true },
    z.string().nullable(),
    (random) => random.word(),
  ],
  [
    (tag) => t.array(t.int(), tag),
    'max=9',
    { type: 'array', items: integer, maxItems: 9 },
    z.array(zodInt).max(9),
    (random) => [random.int(0, 99), random.int(0, 99)],
  ],
  [
    (tag) => t.array(t.object({ id: t.int(), note: t.string() }), tag),
    '',
    { type: 'array', items: line },
    z.array(z.object({ id: zodInt, note: z.string() })),
    (random) => [0, 1].map(() => ({ id: random.int(0, 99), note: random.word() })),
  ],
  [
    (tag) => t.record(t.int(), tag),
    '',
    { type: 'object', additionalProperties: integer },
    z.record(z.string(), zodInt),
    (random) => ({ [random.word()]: random.int(0, 99) }),
  ],
]

/**
 * One route, declared for every library. It returns a function that serves it one request with each.
 * @type {(index: number) => (bad: boolean) => Promise<void>}
 */
function route(index) {
  const random = seeded(100 + index)
  const source = ['query', 'body', 'query', 'body', 'form'][index % 5]
  const fields = random
    .shuffle(kinds)
    .slice(0, random.int(3, 9))
    .map(([build, checks, schema, zod, make], place) => ({
      name: `${random.word()}${place}`,
      ours: build(source === 'body' ? checks : `${source};${checks}`),
      schema,
      zod,
      make,
    }))
  /** @type {(part: (field: (typeof fields)[number]) => unknown) => Record<string, any>} */
  const byName = (part) => Object.fromEntries(fields.map((field) => [field.name, part(field)]))
  const members = byName(({ ours }) => ours)
  const binding = define({
    ...(source === 'body' ? { data: t.object(members, 'body=json') } : members),
    caller: t.string(['header=x-caller', 'cookie=session', 'header=x-key;query=key'][index % 3]),
  })
  const validate = (source === 'body' ? jsonAjv : allErrorsAjv).compile(objectSchema(byName(({ schema }) => schema)))
  const zodSchema = compiled(z.object(byName(({ zod }) => zod)))

  return async (bad) => {
    const value = byName(({ make }) => make(random))
    const sent = bad ? byName(() => '?'.repeat(50)) : value
    const query = qs.stringify(sent)
    const pairs = [...new URLSearchParams(query)]
    const request =
      source === 'body' ? postJson(sent) : source === 'form' ? postFields(random.hex(20), pairs) : get(`/?${query}`)
    Object.assign(request.headers, { 'x-caller': 'app', cookie: 'theme=dark; session=abc' })

    const { ok, error } = await binding.safeDecode(sourceOf(request))
    if (ok === bad) throw new Error(`Warm-up route ${index} misjudged its input`, { cause: error })
    if (ok && source !== 'form') binding.decodeSync(sourceOf(request))
    if (source === 'body') binding.encode('POST', 'http://localhost/', { data: value })
    else binding.stringify(value)

    if (source === 'form') await readWithBusboy(request)
    new URLSearchParams(pairs).toString()
    const parsed = request.body
      ? [JSON.parse(request.body.toString())]
      : [qs.parse(query), picoParse(query, bracketSyntax), fastQuerystring.parse(query)]
    for (const data of parsed) {
      zodSchema.safeParse(data).error?.issues
      validate(data)
    }
  }
}

export async function warmOtherRoutes() {
  const routes = Array.from({ length: routeCount }, (_, index) => route(index))
  for (let pass = 0; pass < passes; pass++) {
    for (const serve of routes) for (const bad of [false, false, false, true]) await serve(bad)
  }
}
