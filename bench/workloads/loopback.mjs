import { orderSamples } from '../inputs/order.mjs'
import { receiptOf } from '../inputs/receipt.mjs'
import { searchSamples } from '../inputs/search.mjs'
import { load } from '../race/load.mjs'
import { interleave, median } from '../race/rounds.mjs'
import { checkSame } from '../race/workload.mjs'
import { frameworks, host, withServer } from '../servers/start.mjs'

/**
 * @typedef {import('../servers/start.mjs').RunningServer} RunningServer
 *
 * @typedef {object} Plan
 * @property {string} title
 * @property {number} mustReach
 * @property {number} aim
 * @property {Record<string, string>} roles The server of each racer, with reqbind's first.
 * @property {{ input: import('../inputs/requests.mjs').RawRequest, expected: unknown }[]} samples
 * @property {number} warmUpRequests
 */

/** @type {(framework: string, isLean: boolean) => Plan} */
const searchPlan = (framework, isLean) => ({
  title: `${frameworks[framework]}, ${isLean ? 'its query parser off' : 'a bound GET'}`,
  mustReach: 0.97,
  aim: 1,
  roles: { reqbind: isLean ? 'lean' : 'ours', [framework === 'fastify' ? "Fastify's schemas" : 'Zod']: 'peer' },
  samples: searchSamples,
  warmUpRequests: 20_000,
})

const typedPeers = {
  fastify: ["Fastify's schemas", 'ts-rest', 'oRPC'],
  express: ['ts-rest', 'oRPC'],
  hono: ['zod-openapi', 'oRPC'],
}

/** @type {(framework: string) => Plan} */
const postPlan = (framework) => ({
  title: `${frameworks[framework]}, a POST with a typed reply`,
  mustReach: 1,
  aim: 1.3,
  roles: Object.fromEntries(['reqbind', ...typedPeers[framework]].map((name) => [name, name])),
  samples: orderSamples.map(({ input, expected }) => ({
    input: { ...input, headers: { host: 'localhost', ...input.headers } },
    expected: receiptOf(expected),
  })),
  warmUpRequests: 10_000,
})

/** @type {<Result>(framework: string, roles: string[], use: (servers: RunningServer[]) => Promise<Result>) => Promise<Result>} */
const withServers = (framework, [role, ...rest], use) =>
  role
    ? withServer(framework, role, (server) => withServers(framework, rest, (others) => use([server, ...others])))
    : use([])

/**
 * Races a framework with reqbind's adapter against the same framework with other validation.
 * @param {string} name A framework, for the flat request. With `-lean`, Fastify's own query parser is off for reqbind, and
 * with `-post`, the request is an order that gets a typed reply.
 * @param {import('../race/workload.mjs').Effort} effort
 * @returns {Promise<import('../race/outcome.mjs').Race>}
 */
export async function raceOnLoopback(name, { rounds, roundMs }) {
  const [framework, variant] = name.split('-')
  const plan = variant === 'post' ? postPlan(framework) : searchPlan(framework, variant === 'lean')
  const { title, mustReach, aim, roles, samples, warmUpRequests } = plan
  const names = Object.keys(roles)
  const requests = samples.map(({ input }) => input)

  const figures = await withServers(framework, Object.values(roles), async (servers) => {
    for (const [index, server] of servers.entries()) {
      for (const { input, expected } of samples) {
        const response = await fetch(`http://${host}:${server.port}${input.url}`, input)
        checkSame(`${title}: ${names[index]}`, await response.json(), expected)
      }
      // A whole HTTP stack needs more than the warm-up rounds to be compiled.
      for (let served = 0; served < warmUpRequests; ) served += (await load(server, requests, 250)).answered
    }
    return interleave(servers, rounds, (server) => load(server, requests, roundMs))
  })
  const [ours, ...peers] = figures.map((byRound, index) => ({
    name: names[index],
    times: byRound.map(({ time }) => time),
    busy: median(byRound.map(({ busy }) => busy)),
  }))
  return { title, mustReach, aim, ours, peers }
}
