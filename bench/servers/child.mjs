// One server, in a process of its own: `child.mjs <framework> <role>`. It answers each message with its usage.
// A role that is not listed here is the name of a server with a typed reply.
import { createHash } from 'node:crypto'
import { define, t } from '@reqbind/core'
import { Search } from '../inputs/search.mjs'
import { warmOtherRoutes } from '../race/warm-up.mjs'

/**
 * @typedef {object} Route
 * @property {'get' | 'post'} method
 * @property {string} path
 * @property {import('@reqbind/core').Binding} binding
 * @property {(input: any) => Promise<object>} [reply] Without it, the answer is the input.
 * @property {boolean} [skipsQuery] Fastify's router does not parse the query.
 *
 * @typedef {import('node:http').Server} Server
 * @typedef {(route: Route) => Server | Promise<Server>} Bound
 */

/** @param {{ file: File }} input */
async function digest({ file }) {
  const hash = createHash('sha256')
  for await (const chunk of file.stream()) hash.update(chunk)
  return { size: file.size, sha256: hash.digest('hex') }
}

const [framework, role] = process.argv.slice(2)
const { bound, peer } = await import(`./${framework}.mjs`)
const Upload = define({ file: t.file('form=file;required') }, { limits: { upload: 2 ** 30 } })
const search = { method: 'get', path: '/search', binding: Search }
const roles = {
  peer,
  ours: () => bound(search),
  lean: () => bound({ ...search, skipsQuery: true }),
  upload: () => bound({ method: 'post', path: '/upload', binding: Upload, reply: digest }),
}

// The warm-up would grow the heap, and so hide some of an upload's growth.
if (role !== 'upload') await warmOtherRoutes()
const server = await (roles[role] ?? (await import(`./typed-${framework}.mjs`)).servers[role])()
server.listen(0, '127.0.0.1', () => process.send(server.address().port))

process.on('message', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage()
  process.send({ cpu: (userCPUTime + systemCPUTime) / 1e6, rss: process.memoryUsage.rss(), peakRss: maxRSS * 1024 })
})
process.on('disconnect', () => {
  server.close()
  server.closeAllConnections()
})
