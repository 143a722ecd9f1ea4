// A workload is imported when its turn comes: after `eval` is forbidden, and with its inputs off the heap until then.
import { frameworks } from '../servers/start.mjs'

/**
 * @typedef {Record<string, () => Promise<import('../race/workload.mjs').Workload>>} Workloads
 * @typedef {Record<string, (effort: import('../race/workload.mjs').Effort) => Promise<import('../race/outcome.mjs').Race>>} Launched
 */

/**
 * These share a process, as the routes of an app do.
 * @type {Workloads}
 */
export const inProcess = {
  flat: async () => (await import('./flat.mjs')).workload,
  nested: async () => (await import('./nested.mjs')).workload,
  'nested-table': async () => (await import('./nested-shapes.mjs')).table,
  'nested-checkout': async () => (await import('./nested-shapes.mjs')).checkout,
  'nested-filters': async () => (await import('./nested-shapes.mjs')).filters,
  json: async () => (await import('./json.mjs')).workload,
  'json-10kb': async () => (await import('./json-clients.mjs')).workloadOf('10 KB', 10_000, 64),
  'json-1mb': async () => (await import('./json-clients.mjs')).workloadOf('1 MB', 1_000_000, 4),
  'union-first': async () => (await import('./unions.mjs')).workloadOf('first'),
  'union-last': async () => (await import('./unions.mjs')).workloadOf('last'),
  reply: async () => (await import('./reply.mjs')).workload,
  errors: async () => (await import('./errors.mjs')).workload,
  encode: async () => (await import('./encode.mjs')).workload,
  fields: async () => (await import('./fields.mjs')).workload,
  file: async () => (await import('./file.mjs')).workload,
}

/** @type {Workloads} */
export const withoutAnyEval = {
  'json-no-eval': async () => (await import('./json-no-eval.mjs')).workload,
}

/** @type {Launched} */
export const onLoopback = Object.fromEntries(
  [...Object.keys(frameworks), 'fastify-lean', 'fastify-post', 'express-post', 'hono-post'].map((name) => [
    name,
    async (effort) => (await import('./loopback.mjs')).raceOnLoopback(name, effort),
  ]),
)

/**
 * These launch a process for each racer.
 * @type {Launched}
 */
export const launched = {
  startup: async (effort) => (await import('./startup.mjs')).raceAtStartUp(effort),
  ...onLoopback,
}
