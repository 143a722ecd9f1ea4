import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import type { Server } from './server.ts'
import { runtimeSuite } from './suite.ts'
import { startWorkerd } from './workerd.ts'

const configWith = (flags: string[]) => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "worker.js", esModule = embed "worker.js")],
    compatibilityDate = "2026-12-01",
    compatibilityFlags = ${JSON.stringify(flags)},
  ))],
  sockets = [(name = "http", http = (), service = "main")],
);`

// At this compatibility date, Node compatibility is on unless flags turn it off.
describe.each([
  ['without', ['no_nodejs_compat', 'no_nodejs_compat_v2'], { process: 'undefined', Buffer: 'undefined' }],
  ['with', [], { process: 'object', Buffer: 'function' }],
])('workerd %s Node compatibility', (_, flags, globals) => {
  let dir: string
  let server: Server

  beforeAll(async () => {
    dir = await mkdtemp(join(tmpdir(), 'reqbind-workerd-'))
    await build({
      entryPoints: [join(import.meta.dirname, 'app/worker.ts')],
      outfile: join(dir, 'worker.js'),
      bundle: true,
      format: 'esm',
      conditions: ['workerd', 'worker'],
      tsconfigRaw: {},
    })
    await writeFile(join(dir, 'config.capnp'), configWith(flags))
    server = await startWorkerd(join(dir, 'config.capnp'))
  })

  afterAll(async () => {
    await server?.stop()
    await rm(dir, { recursive: true })
  })

  it("has Node's globals only with it", async () => {
    expect(await (await fetch(`${server.origin}/globals`)).json()).toEqual(globals)
  })

  runtimeSuite(() => server.origin)
})
