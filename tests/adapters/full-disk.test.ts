import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, expect, onTestFinished, test } from 'vitest'
import { bundle } from './rig/bundle.js'
import { hosts } from './rig/hosts.js'
import { spool } from './rig/spool.js'
import { multipart, send } from './rig/wire.js'

const server = await bundle(
  `import { createServer } from 'node:http'
  import { define, t } from '@reqbind/core'
  import { hosts } from './hosts.ts'
  const binding = define({ docs: t.array(t.file(), 'form') }, { limits: { memory: 0 } })
  const route = { binding, handle: () => 'stored', caught: (error) => error.code }
  const apps = await Promise.all(hosts.map((host) => host.app(route)))
  const server = createServer((req, res) => apps[req.headers['x-host']](req, res))
  server.listen(0, '127.0.0.1', () => console.log(server.address().port))`,
  { platform: 'node', packages: 'external' },
)

const docs = (...sizes: number[]) => multipart(sizes.map((size) => ['docs', new File([new Uint8Array(size)], 'a.bin')]))

// A limit on the size of a process's files makes a write come up short and the next one fail, as a full disk does.
describe.skipIf(process.platform === 'win32')('a full disk', () => {
  test('is the server’s error on every host, leaves nothing behind, and harms no later upload', async () => {
    const files = spool()
    const child = spawn('sh', ['-c', 'ulimit -f 200 && exec "$0" --input-type=module', process.execPath], {
      cwd: import.meta.dirname,
      env: { ...process.env, TMPDIR: files.dir },
    })
    onTestFinished(() => void child.kill())
    child.stderr.pipe(process.stderr)
    child.stdin.end(server)
    const port = Number(await once(child.stdout, 'data'))

    for (const [index, { name }] of hosts.entries()) {
      const headers = { 'x-host': `${index}` }
      expect(await send(port, { ...(await docs(10, 5_000_000)), headers }), name).toMatchObject({
        status: 500,
        text: 'EFBIG',
      })
      await files.reaches(0)
      expect(await send(port, { ...(await docs(10)), headers }), name).toMatchObject({ status: 200, text: 'stored' })
    }
  })
})
