// Runs RealWorld's Postman collection against the built example, on every host:
//   npm run test:realworld -- Conduit.postman_collection.json
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { hostNames, serve } from '../../examples/realworld/dist/hosts.js'

// It is large, and only this command needs it.
const newman = 'newman@6.2.2'

const [collection] = process.argv.slice(2)
if (!collection || !existsSync(collection)) {
  console.error('Name the file Conduit.postman_collection.json, from github.com/gothinkster/realworld')
  process.exit(2)
}

/**
 * @param {string} origin
 * @param {string} report
 */
async function runAgainst(origin, report) {
  const variables = { APIURL: `${origin}/api`, USERNAME: 'ada', EMAIL: 'ada@example.com', PASSWORD: 'long-enough' }
  const options = Object.entries(variables).flatMap(([name, value]) => ['--global-var', `${name}=${value}`])
  const args = ['--yes', newman, 'run', collection, ...options, '--reporters', 'json', '--reporter-json-export', report]
  const child = spawn('npx', args, { stdio: 'inherit', shell: process.platform === 'win32' })
  const [code] = await once(child, 'exit')
  if (!existsSync(report)) throw new Error(`newman ended with status ${code}, and wrote no report`)
  return JSON.parse(await readFile(report, 'utf8')).run
}

const folder = await mkdtemp(join(tmpdir(), 'reqbind-newman-'))
try {
  for (const name of hostNames) {
    const { server, origin } = await serve(name, 0)
    const { stats, failures, executions } = await runAgainst(origin, join(folder, `${name}.json`)).finally(() =>
      server.close().closeAllConnections(),
    )
    // The collection skips some of its assertions when a request is refused.
    const refused = executions.filter(({ response }) => !(response?.code < 300))
    const { total, failed } = stats.assertions
    console.log(`${name}: ${total - failed} of ${total} assertions passed`)
    for (const { source, error } of failures) console.error(`  ${source.name}: ${error.test ?? error.message}`)
    for (const { item, response } of refused) console.error(`  ${item.name}: status ${response?.code}`)
    if (total === 0 || failures.length + refused.length > 0) process.exitCode = 1
  }
} finally {
  await rm(folder, { recursive: true })
}
