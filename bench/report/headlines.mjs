import { times } from './figures.mjs'
import { table, writeSection } from './page.mjs'

/** The workloads behind each row. */
const rows = {
  'Flat query and a header': ['flat'],
  'Nested queries, of four shapes': ['nested', 'nested-table', 'nested-checkout', 'nested-filters'],
  'JSON bodies, 1 KB to 1 MB': ['json', 'json-10kb', 'json-1mb'],
  'Tagged unions in JSON': ['union-first', 'union-last'],
  'A request with three bad fields': ['errors'],
  'Writing a query': ['encode'],
  'Writing a 1 KB reply': ['reply'],
  'Multipart: a large file, or 200 fields': ['file', 'fields'],
  'A new process with 200 declarations': ['startup'],
  'End to end, a bound GET': ['fastify', 'express', 'koa', 'hono'],
  'End to end, a POST with a typed reply': ['fastify-post', 'express-post', 'hono-post'],
}

/**
 * Writes the README's table, from the lowest ratio of each workload.
 * @param {Record<string, import('../race/outcome.mjs').Outcome>} outcomes
 */
export function writeHeadlines(outcomes) {
  const cells = Object.entries(rows).map(([title, names]) => {
    const own = names.map((name) => outcomes[name])
    const ratios = own.map(({ lowest }) => lowest)
    const peers = new Set(own.map(({ fastest }) => fastest.name))
    const range = new Set([Math.min(...ratios), Math.max(...ratios)].map(times))
    return [title, [...peers].join('; '), [...range].join(' to ')]
  })
  writeSection('headlines', [table(['Workload', 'Fastest peer', "reqbind's speed"], cells)], 'README.md')
}
