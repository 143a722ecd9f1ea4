import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { capture } from '../../tools/commands.mjs'
import { lowestPeer, scratchFolder, tarballProject } from '../packaging/project.ts'
import { type Server, startServer } from './server.ts'
import { runtimeSuite } from './suite.ts'

const node = { runtime: 'node@24.21.0', locate: ['-p', 'process.execPath'], args: [] }
const node22 = { ...node, runtime: 'node@22.23.3' }
// The first of its line that `engines` allows.
const firstNode22 = { ...node, runtime: 'node@22.12.0', args: ['--experimental-strip-types', '--no-warnings'] }
const bun = { runtime: 'bun@1.5.0', locate: ['-p', 'process.execPath'], args: ['--no-install'] }
const deno = {
  runtime: 'deno@2.9.6',
  locate: ['eval', 'console.log(Deno.execPath())'],
  args: ['run', '--allow-net=127.0.0.1', '--allow-env', '--allow-read', '--allow-write', '--allow-sys'],
}

describe.each([
  { hono: 'hono@4', runtimes: [node, node22, firstNode22, bun, deno] },
  { hono: 'hono@5', runtimes: [node, node22, bun, deno] },
  { hono: lowestPeer('hono'), runtimes: [node] },
])('$hono', ({ hono, runtimes }) => {
  const cwd = scratchFolder()

  beforeAll(() => {
    tarballProject(cwd, [hono, '@hono/node-server@2'], ['core', 'owl', 'strconvx', 'adapter-hono'])
    cpSync(join(import.meta.dirname, 'app'), cwd, { recursive: true })
  })

  describe.each(runtimes)('$runtime', ({ runtime, locate, args }) => {
    let binary: string
    let server: Server

    beforeAll(async () => {
      // Started through npx, the runtime would outlive the process that the test can stop.
      binary = capture('npx', ['--yes', runtime, ...locate], { cwd }).trim()
      server = await startServer(binary, [...args, 'serve.ts'], { cwd })
    })
    afterAll(() => server?.stop())

    it.runIf(runtime.startsWith('node'))('loads the packages with require', () => {
      const program = "typeof require('@reqbind/hono').validator"
      expect(capture(binary, ['--input-type=commonjs', '-p', program], { cwd }).trim()).toBe('function')
    })

    runtimeSuite(() => server.origin)
  })
})
