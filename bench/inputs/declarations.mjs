// The source of an app's declarations, once with reqbind and once with Zod.
import { seeded } from './random.mjs'

export const [bindingCount, fieldCount] = [200, 10]

/**
 * A kind of field, given a key and a number that make its tag its own: the reqbind field, the Zod schema, and the
 * type that both must give. The type has `| undefined` where the field is optional.
 * @type {((key: string, n: number) => [string, string, string])[]}
 */
const kinds = [
  (key, n) => [
    `t.int('query=${key};default=1;min=1;max=${n}')`,
    `z.coerce.number().int().min(1).max(${n}).default(1)`,
    'number',
  ],
  (key) => [`t.int('path=${key};required')`, 'z.coerce.number().int()', 'number'],
  (key, n) => [
    `t.string('query=${key};trim;max=${n}')`,
    `z.string().trim().max(${n}).optional()`,
    'string | undefined',
  ],
  (key) => [`t.string('header=x-${key};query=${key};required')`, 'z.string()', 'string'],
  (key) => [`t.string('cookie=${key}')`, 'z.string().optional()', 'string | undefined'],
  (key) => [`t.string('form=${key};required;format=email')`, 'z.email()', 'string'],
  (key, n) => [
    `t.string("query=${key};pattern='^[a-z]{1,${n}}$'")`,
    `z.string().regex(/^[a-z]{1,${n}}$/).optional()`,
    'string | undefined',
  ],
  (key) => [`t.bool('query=${key};default=false')`, 'z.stringbool().default(false)', 'boolean'],
  (key) => [`t.float('query=${key};min=0')`, 'z.coerce.number().min(0).optional()', 'number | undefined'],
  (key) => [`t.time('query=${key}')`, 'z.coerce.date().optional()', 'Date | undefined'],
  (key, n) => [
    `t.enum(['all', '${key}', 'v${n}'], 'query=${key};default=all')`,
    `z.enum(['all', '${key}', 'v${n}']).default('all')`,
    `'all' | '${key}' | 'v${n}'`,
  ],
  (key, n) => [
    `t.array(t.int('min=1'), 'query=${key};max=${n}')`,
    `z.array(z.coerce.number().int().min(1)).max(${n}).optional()`,
    'number[] | undefined',
  ],
  (key) => [`t.nullable(t.string(), 'form=${key}')`, 'z.string().nullable().optional()', 'string | null | undefined'],
  (key, n) => [
    `t.object({ ${key}: t.int('required;max=${n}'), note: t.string() }, 'query=${key}')`,
    `z.object({ ${key}: z.coerce.number().int().max(${n}), note: z.string().optional() }).optional()`,
    `{ ${key}: number; note?: string | undefined } | undefined`,
  ],
]

const random = seeded(7)
const bindings = Array.from({ length: bindingCount }, () =>
  random
    .shuffle(kinds)
    .slice(0, fieldCount)
    .map((kind, place) => {
      const name = `${random.word()}_${random.word()}${place}`
      const [reqbind, zod, type] = kind(name, random.int(2, 500))
      return { name, reqbind, zod, type }
    }),
)

export const distinctFields = new Set(bindings.flat().map(({ reqbind }) => reqbind)).size

const libraries = {
  reqbind: { head: `import { define, type Infer, t } from '@reqbind/core'`, declare: 'define', infer: 'Infer' },
  zod: { head: `import { z } from 'zod'`, declare: 'z.object', infer: 'z.infer' },
}

/** @type {(library: keyof typeof libraries) => string[]} */
export const declarationsOf = (library) =>
  bindings.map((fields, index) =>
    [
      `export const Input${index} = ${libraries[library].declare}({`,
      ...fields.map((field) => `  ${field.name}: ${field[library]},`),
      '})',
    ].join('\n'),
  )

/**
 * Each handler gives every field to a variable of its type. It also gives one to `symbol`, which must be an error,
 * so that a type that has decayed to `any` or `never` fails the check.
 * @param {keyof typeof libraries} library
 */
export function appSource(library) {
  const { head, infer } = libraries[library]
  const declarations = declarationsOf(library)
  const routes = bindings.flatMap((fields, index) => [
    declarations[index],
    `export function handle${index}(input: ${infer}<typeof Input${index}>) {`,
    ...fields.map(({ name, type }) => `  const ${name}: ${type} = input.${name}`),
    '  // @ts-expect-error',
    `  const wrong: symbol | undefined = input.${fields[0].name}`,
    '}',
    `handle${index}(Input${index}.parse(''))`,
  ])
  return [head, ...routes].join('\n')
}
