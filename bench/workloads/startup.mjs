import { execFileSync } from 'node:child_process'
import { declarationsOf } from '../inputs/declarations.mjs'
import { interleave } from '../race/rounds.mjs'
import { checkSame } from '../race/workload.mjs'

const title = 'A new process, to its first request'
const expected = { page: 3, limit: 20, q: 'oak desk' }

// The last of the declarations serves the request. Zod's schemas are not compiled, which is its fastest start.
const programs = {
  reqbind: `
    const { define, t } = await import('@reqbind/core')
    ${declarationsOf('reqbind').slice(1).join('\n')}
    const Search = define({
      page: t.int('query;default=1;min=1'),
      limit: t.int('query;default=20;min=1;max=100'),
      q: t.string('query;required'),
    })
    const value = await Search.decode({ method: 'GET', url, header: () => undefined })`,
  Zod: `
    const { z } = await import('zod')
    ${declarationsOf('zod').slice(1).join('\n')}
    const Search = z.object({
      page: z.coerce.number().int().min(1).default(1),
      limit: z.coerce.number().int().min(1).max(100).default(20),
      q: z.string(),
    })
    const value = Search.parse(Object.fromEntries(new URLSearchParams(url.slice(url.indexOf('?')))))`,
}

/**
 * The seconds from before the import to the request's value. Node's own start is the same for both, and is left out.
 * @param {keyof typeof programs} name
 */
async function launch(name) {
  const input = `
    const url = '/search?page=3&q=oak+desk'
    const start = performance.now()
    ${programs[name]}
    const ms = performance.now() - start
    console.log(JSON.stringify({ ms, value }))`
  const cwd = new URL('..', import.meta.url)
  const { ms, value } = JSON.parse(execFileSync(process.execPath, ['--input-type=module'], { input, cwd }).toString())
  checkSame(`${title}: ${name}`, value, expected)
  return ms / 1000
}

/** @type {(effort: import('../race/workload.mjs').Effort) => Promise<import('../race/outcome.mjs').Race>} */
export async function raceAtStartUp({ rounds }) {
  const names = Object.keys(programs)
  const times = await interleave(names, rounds, launch)
  const [ours, ...peers] = names.map((name, index) => ({ name, times: times[index] }))
  return { title, mustReach: 1, aim: 2, ours, peers }
}
