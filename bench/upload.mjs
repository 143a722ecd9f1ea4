// Checks that a large upload arrives whole without being held in memory: node bench/upload.mjs [--write]
import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { request } from 'node:http'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { aroundFile, chunkSize } from './inputs/requests.mjs'
import { readCommand } from './report/command.mjs'
import { hardware, table, writeSection } from './report/page.mjs'
import { frameworks, host, withServer } from './servers/start.mjs'

const megabyte = 2 ** 20
const size = 500 * megabyte
const mostGrowth = 100 * megabyte
const boundary = '----upload-benchmark-boundary'

/** @type {(bytes: number) => string} */
const megabytes = (bytes) => `${Math.floor(bytes / megabyte)} MB`

/**
 * Sends random bytes, made as they are sent, and tells whether the handler read the same bytes.
 * @param {number} port
 */
async function arrivesWhole(port) {
  const hash = createHash('sha256')
  const [head, tail] = aroundFile(boundary, 'large.bin')
  function* body() {
    yield head
    for (let sent = 0; sent < size; sent += chunkSize) {
      const chunk = randomBytes(chunkSize)
      hash.update(chunk)
      yield chunk
    }
    yield tail
  }
  const headers = {
    'content-type': `multipart/form-data; boundary=${boundary}`,
    'content-length': head.length + size + tail.length,
  }
  const upload = request({ host, port, method: 'POST', path: '/upload', headers, signal: AbortSignal.timeout(300_000) })
  const answer = once(upload, 'response').then(async ([response]) => {
    const content = await text(response)
    if (response.statusCode !== 200) throw new Error(`The upload was answered with ${response.statusCode}: ${content}`)
    return JSON.parse(content)
  })
  const [received] = await Promise.all([answer, pipeline(body, upload)])
  return received.size === size && received.sha256 === hash.digest('hex')
}

/** @param {import('./servers/start.mjs').RunningServer} server */
async function measure({ port, usage }) {
  const { rss } = await usage()
  const start = performance.now()
  const isWhole = await arrivesWhole(port)
  const seconds = (performance.now() - start) / 1000
  const growth = (await usage()).peakRss - rss
  if (!isWhole || growth >= mostGrowth) process.exitCode = 1
  return [isWhole ? 'equal' : 'different', `${seconds.toFixed(1)} s`, megabytes(growth)]
}

const { values } = readCommand(['write'])
const rows = []
for (const [framework, name] of Object.entries(frameworks)) {
  rows.push([name, ...(await withServer(framework, 'upload', measure))])
}
const header = ['Adapter', `Hash of ${megabytes(size)}`, 'Time', 'Peak memory grew by']
const report = table(header, rows)
console.log(report)
if (values.write) writeSection('upload', [report, hardware()])
