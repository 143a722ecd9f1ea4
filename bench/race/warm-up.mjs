// A library that has only ever seen one schema runs faster than it does in an app, because the compiler
// specialises its shared code. So each library first serves twenty other routes, with good and bad input.
import { define, t } from '@reqbind/core'
import fastJsonStringify from 'fast-json-stringify'
import fastQuerystring from 'fast-querystring'
import { parse as picoParse } from 'picoquery'
import qs from 'qs'
import * as v from 'valibot'
import { z } from 'zod'
import { allErrorsAjv, bracketSyntax, compiled, jsonAjv, objectSchema, readWithBusboy } from '../inputs/peers.mjs'
import { seeded } from '../inputs/random.mjs'
import { replierOf } from '../inputs/replier.mjs'
import { get, postFields, postJson, sourceOf } from '../inputs/requests.mjs'

const routeCount = 20
const passes = 20
const colours = ['red', 'green', 'blue']
const text = { type: 'string' }
const integer = { type: 'integer' }
const zodInt = z.coerce.number().int()
const valibotInt = v.pipe(v.number(), v.safeInteger())
const line = objectSchema({ id: integer, note: text })

/**
 * Kinds of field: reqbind's builder and checks, the JSON Schema, the Zod schema, a good value, and the Valibot schema.
 * @type {[(tag: string) => any, string, object, z.ZodType, (random: import('../inputs/random.mjs').Random) => unknown, v.GenericSchema][]}
 */
const kinds = [
  [
    t.int,
    'required;min=1',
    { ...integer, minimum: 1 },
    zodInt.min(1),
    (random) => random.int(1, 9999),
    v.pipe(valibotInt, v.minValue(1)),
  ],
  [
    t.uint8,
    'default=5',
    { ...integer, default: 5 },
    zodInt.default(5),
    (random) => random.int(0, 255),
    v.optional(valibotInt, 5),
  ],
  [
    t.float,
    'max=1000',
    { type: 'number', maximum: 1000 },
    z.coerce.number().max(1000),
    (random) => random.price(),
    v.pipe(v.number(), v.maxValue(1000)),
  ],
  [t.bool, '', { type: 'boolean' }, z.union([z.boolean(), z.stringbool()]), (random) => random.bool(), v.boolean()],
  [
    t.string,
    'trim;max=40',
    { ...text, maxLength: 40 },
    z.string().trim().max(40),
    (random) => random.phrase(),
    v.pipe(v.string(), v.trim(), v.maxLength(40)),
  ],
  [
    t.string,
    'pattern=^[a-f0-9]+$',
    { ...text, pattern: '^[a-f0-9]+$' },
    z.hex(),
    (random) => random.hex(8),
    v.pipe(v.string(), v.regex(/^[a-f0-9]+$/)),
  ],
  [
    t.time,
    '',
    text,
    z.coerce.date(),
    (random) => new Date(random.int(0, 2e9) * 1000),
    v.pipe(v.string(), v.isoTimestamp()),
  ],
  [
    (tag) => t.enum(colours, tag),
    '',
    { enum: colours },
    z.enum(colours),
    (random) => random.pick(colours),
    v.picklist(colours),
  ],
  [
    (tag) => t.nullable(t.string(), tag),
    '',
    { ...text, nullable: true },
    z.string().nullable(),
    (random) => random.word(),
    v.nullable(v.string()),
  ],
  [
    (tag) => t.array(t.int(), tag),
    'max=9',
    { type: 'array', items: integer, maxItems: 9 },
    z.array(zodInt).max(9),
    (random) => [random.int(0, 99), random.int(0, 99)],
    v.pipe(v.array(valibotInt), v.maxLength(9)),
  ],
  [
    (tag) => t.array(t.object({ id: t.int(), note: t.string() }), tag),
    '',
    { type: 'array', items: line },
    z.array(z.object({ id: zodInt, note: z.string() })),
    (random) => [0, 1].map(() => ({ id: random.int(0, 99), note: random.word() })),
    v.array(v.object({ id: valibotInt, note: v.string() })),
  ],
  [
    (tag) => t.record(t.int(), tag),
    '',
    { type: 'object', additionalProperties: integer },
    z.record(z.string(), zodInt),
    (random) => ({ [random.word()]: random.int(0, 99) }),
    v.record(v.string(), valibotInt),
  ],
]

/**
 * One route, declared for every library. It returns a function that serves it one request with each.
 * @type {(index: number, mayEval: boolean) => (bad: boolean) => Promise<void>}
 */
function route(index, mayEval) {
  const random = seeded(100 + index)
  const source = ['query', 'body', 'query', 'body', 'form'][index % 5]
  const fields = random
    .shuffle(kinds)
    .slice(0, random.int(3, 9))
    .map(([build, checks, schema, zod, make, valibot], place) => ({
      name: `${random.word()}${place}`,
      ours: build(source === 'body' ? checks : `${source};${checks}`),
      schema,
      zod,
      make,
      valibot,
    }))
  /** @type {(part: (field: (typeof fields)[number]) => unknown) => Record<string, any>} */
  const byName = (part) => Object.fromEntries(fields.map((field) => [field.name, part(field)]))
  const members = byName(({ ours }) => ours)
  const binding = define({
    ...(source === 'body' ? { data: t.object(members, 'body=json') } : members),
    caller: t.string(['header=x-caller', 'cookie=session', 'header=x-key;query=key'][index % 3]),
  })
  const jsonSchema = objectSchema(byName(({ schema }) => schema))
  const check = mayEval
    ? (source === 'body' ? jsonAjv : allErrorsAjv).compile(jsonSchema)
    : v.safeParser(v.object(byName(({ valibot }) => valibot)))
  const zodObject = z.object(byName(({ zod }) => zod))
  const zodSchema = mayEval ? compiled(zodObject) : zodObject
  const reply = source === 'body' && replierOf(t.object(members))
  const stringify = reply && mayEval && fastJsonStringify(jsonSchema)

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

    if (reply) reply(value)
    if (stringify) stringify(value)

    if (source === 'form') await readWithBusboy(request)
    new URLSearchParams(pairs).toString()
    const parsed = request.body
      ? [JSON.parse(request.body.toString())]
      : [qs.parse(query), picoParse(query, bracketSyntax), fastQuerystring.parse(query)]
    for (const data of parsed) {
      zodSchema.safeParse(data).error?.issues
      check(data)
    }
  }
}

/** @param {boolean} [mayEval] Without it, Valibot takes Ajv's place, and nothing is compiled. */
export async function warmOtherRoutes(mayEval = true) {
  const routes = Array.from({ length: routeCount }, (_, index) => route(index, mayEval))
  for (let pass = 0; pass < passes; pass++) {
    for (const serve of routes) for (const bad of [false, false, false, true]) await serve(bad)
  }
}
