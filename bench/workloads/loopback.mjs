import { searchSamples } from '../inputs/search.mjs'
import { load } from '../race/load.mjs'
import { interleave, median } from '../race/rounds.mjs'
import { checkSame } from '../race/workload.mjs'
import { frameworks, host, withServer } from '../servers/start.mjs'

const warmUpRequests = 20_000
const requests = searchSamples.map(({ input }) => input)

/**
 * Races a framework with reqbind's adapter against the same framework with its usual validation.
 * @param {string} name A framework, or `fastify-lean` for Fastify with its router's query parser turned off for reqbind.
 * @param {import('../race/workload.mjs').Effort} effort
 * @returns {Promise<import('../race/outcome.mjs').Race>}
 */
export async function raceOnLoopback(name, { rounds, roundMs }) {
  const [framework, role = 'ours'] = name.split('-')
  const title = `${frameworks[framework]}, ${role === 'lean' ? 'its query parser off' : 'end to end'}`
  const names = ['reqbind', framework === 'fastify' ? 'its own schema' : 'Zod']

  /** @param {import('../servers/start.mjs').RunningServer[]} servers */
  async function race(servers) {
    for (const [index, server] of servers.entries()) {
      for (const { input, expected } of searchSamples) {
        const response = await fetch(`http://${host}:${server.port}${input.url}`, { headers: input.headers })
        checkSame(`${title}: ${names[index]}`, await response.json(), expected)
      }
      // A whole HTTP stack needs more than the warm-up rounds to be compiled.
      for (let served = 0; served < warmUpRequests; ) served += (await load(server, requests, 250)).answered
    }
    return interleave(servers, rounds, (server) => load(server, requests, roundMs))
  }

  const figures = await withServer(framework, role, (ours) =>
    withServer(framework, 'peer', (peer) => race([ours, peer])),
  )
  const [ours, ...peers] = figures.map((byRound, index) => ({
    name: names[index],
    times: byRound.map(({ time }) => time),
    busy: median(byRound.map(({ busy }) => busy)),
  }))
  return { title, mustReach: 0.97, aim: 1, ours, peers }
}
