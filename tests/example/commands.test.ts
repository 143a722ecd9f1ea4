import { execFile, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { fileURLToPath } from 'node:url'
import { parseArgs, promisify } from 'node:util'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { frameworkOf, frameworks, portOf } from '../../examples/src/settings.js'

// These tests run the built commands, as `npm start` does.
const script = (name: string) => fileURLToPath(new URL(`../../examples/dist/${name}.js`, import.meta.url))

// Nothing else is passed on, so that no proxy setting takes a request elsewhere.
const envWith = (PORT = '') => ({ PATH: process.env.PATH, PORT })
const exec = promisify(execFile)
const run = (name: string, port: string, ...args: string[]) =>
  exec(process.execPath, [script(name), ...args], { env: envWith(port) })

const hasCurl = spawnSync('curl', ['--version']).status === 0

/** What a curl line sends, for a machine that has no curl. */
function requestOf(line: string) {
  const { values, positionals } = parseArgs({
    args: (line.match(/'[^']*'|\S+/g) ?? []).map((word) => word.replaceAll("'", '')),
    options: { g: { type: 'boolean' }, X: { type: 'string' }, H: { type: 'string' }, d: { type: 'string' } },
    allowPositionals: true,
  })
  const header = values.H ?? 'content-type: application/x-www-form-urlencoded'
  const method = values.X ?? (values.d ? 'POST' : 'GET')
  return new Request(positionals[1], { method, headers: [header.split(': ')], body: values.d })
}

describe.each(frameworks)('start.js %s', (framework) => {
  let printed = ''
  const curlLines = () => [...printed.matchAll(/\((\d{3})\)\n(curl .*)/g)]

  beforeAll(async () => {
    const child = spawn(process.execPath, [script('start'), framework], {
      env: envWith('0'),
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    for await (const chunk of child.stdout) {
      printed += chunk
      if (printed.includes('Ctrl+C')) break
    }
    return () => void child.kill()
  })

  it('says where it serves, and prints good and bad requests', () => {
    expect(printed).toContain(`served by ${framework} at http://127.0.0.1:`)
    expect(curlLines().map(([, status]) => status)).toEqual(['200', '422', '201', '200'])
  })

  it('answers each printed request with the printed status', async () => {
    for (const [, status, line] of curlLines()) expect((await fetch(requestOf(line))).status, line).toBe(Number(status))
  })

  it.runIf(hasCurl)('prints lines that work in a shell', async () => {
    for (const [, status, line] of curlLines()) {
      const { stdout } = await exec('sh', ['-c', `${line} -w '%{http_code}'`], { env: envWith() })
      expect(stdout.slice(-3), line).toBe(status)
    }
  })

  it('is called by call.js through the typed client', async () => {
    const { stdout } = await run('call', /PORT=(\d+)/.exec(printed)[1])
    expect(stdout.match(/^\d{3}/gm)).toEqual(['200', '201', '200', '200', '200'])
    expect(stdout).toMatch(/Refused before anything was sent:\n {2}page .*\n {2}(per_page|perPage) /)
  })
})

describe('settings', () => {
  it('are Fastify and port 3000 by default', () => {
    expect([frameworkOf([]), portOf(undefined), portOf('')]).toEqual(['fastify', 3000, 3000])
  })

  it.each([
    ['0', ['django'], 'Unknown framework "django". Name one of: express, fastify, koa, hono.\n'],
    ['http', [], 'PORT must be a number from 0 to 65535, not "http".\n'],
    ['65536', [], 'PORT must be a number from 0 to 65535, not "65536".\n'],
  ])('PORT=%s with %j is refused in one line', async (port, args, stderr) => {
    await expect(run('start', port, ...args)).rejects.toMatchObject({ code: 1, stdout: '', stderr })
  })

  it.each([
    ['start', /^Port \d+ is already in use\. Set PORT .*\n$/],
    ['call', /^No answer from http:\/\/127\.0\.0\.1:\d+\. Run npm start first\.\n$/],
  ])('%s.js says so when something else has the port', async (name, message) => {
    const other = createServer((socket) => socket.once('data', () => socket.destroy()))
    await once(other.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void other.close())
    const port = String((other.address() as AddressInfo).port)
    await expect(run(name, port)).rejects.toMatchObject({ code: 1, stderr: expect.stringMatching(message) })
  })
})
