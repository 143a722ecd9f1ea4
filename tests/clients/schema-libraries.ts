import { type } from 'arktype'
import * as v from 'valibot'
import { z } from 'zod'

// The same schemas in each library.

const isFree = async (name: string) => name !== 'taken'

const zodTree: z.ZodType = z.object({ name: z.string(), children: z.array(z.lazy(() => zodTree)) })
const valibotTree: v.GenericSchema = v.object({ name: v.string(), children: v.array(v.lazy(() => valibotTree)) })

export const libraries = {
  Zod: {
    digits: z.string().regex(/^\d+$/).transform(Number),
    shape: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('circle'), radius: z.number() }),
      z.object({ kind: z.literal('label'), text: z.string() }),
    ]),
    tree: zodTree,
    login: z.object({ name: z.string(), roles: z.array(z.string()) }),
    counts: z.record(z.string(), z.number()),
    picky: [
      z.number(),
      z.email(),
      z.uuid(),
      z.enum(['a', 'b']),
      z.string().max(3),
      z.string().regex(/^a/),
      z.union([z.number(), z.boolean()]),
    ],
  },
  Valibot: {
    digits: v.pipe(v.string(), v.digits(), v.transform(Number)),
    shape: v.variant('kind', [
      v.object({ kind: v.literal('circle'), radius: v.number() }),
      v.object({ kind: v.literal('label'), text: v.string() }),
    ]),
    tree: valibotTree,
    login: v.object({ name: v.string(), roles: v.array(v.string()) }),
    counts: v.record(v.string(), v.number()),
    picky: [
      v.number(),
      v.pipe(v.string(), v.email()),
      v.pipe(v.string(), v.uuid()),
      v.picklist(['a', 'b']),
      v.pipe(v.string(), v.maxLength(3)),
      v.pipe(v.string(), v.regex(/^a/)),
      v.union([v.number(), v.boolean()]),
    ],
  },
  ArkType: {
    digits: type('string.integer.parse'),
    shape: type({ kind: "'circle'", radius: 'number' }).or({ kind: "'label'", text: 'string' }),
    tree: type.module({ tree: { name: 'string', children: 'tree[]' } }).tree,
    login: type({ name: 'string', roles: 'string[]' }),
    counts: type({ '[string]': 'number' }),
    picky: [
      ...[
        type('number'),
        type('string.email'),
        type('string.uuid'),
        type("'a' | 'b'"),
        type('string <= 3'),
        type(/^a/),
      ],
      ...[type('number | boolean'), type('string.email & string <= 3'), type('string.json.parse'), type('string.url')],
      type({ a: 'number' }).or({ b: 'string' }).or('number[]'),
    ],
  },
}

/** ArkType has no asynchronous checks. */
export const freeNames = {
  Zod: z.string().refine(isFree, 'is taken'),
  Valibot: v.pipeAsync(v.string(), v.checkAsync(isFree, 'is taken')),
}
