import { ajvParser, compiled, jsonAjv } from './peers.mjs'

/**
 * The peers for a JSON body.
 * @type {(schema: object, zod: import('zod').ZodType) => import('../race/workload.mjs').Racer[]}
 */
export function jsonPeers(schema, zod) {
  const checkWithAjv = ajvParser(jsonAjv, schema)
  const compiledZod = compiled(zod)
  return [
    { name: 'JSON.parse + Ajv', run: ({ body }) => checkWithAjv(JSON.parse(body.toString())) },
    { name: 'JSON.parse + Zod', run: ({ body }) => compiledZod.parse(JSON.parse(body.toString())) },
  ]
}
