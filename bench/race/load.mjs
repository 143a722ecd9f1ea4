// A load generator that only writes ready-made bytes and counts status lines, so that it costs far less than
// the server that it drives.
import { connect } from 'node:net'
import { host } from '../servers/start.mjs'

const connections = 8
const statusLine = 'HTTP/1.1 '
const okLine = `${statusLine}200`
const patienceMs = 20_000

/** @type {(request: import('../inputs/requests.mjs').RawRequest) => Buffer[]} */
function wireBytes({ method, url, headers, body = Buffer.alloc(0) }) {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`)
  return [Buffer.from(`${method} ${url} HTTP/1.1\r\n${lines.join('')}\r\n`), body]
}

/**
 * Sends the requests pipelined, again and again until the deadline, and gives the number answered.
 * @type {(port: number, requests: import('../inputs/requests.mjs').RawRequest[], deadline: number) => Promise<number>}
 */
const pipeline = (port, requests, deadline) =>
  new Promise((resolve, reject) => {
    const batch = Buffer.concat(requests.flatMap(wireBytes))
    const socket = connect({ port, host, noDelay: true, timeout: patienceMs }).setEncoding('latin1')
    let answered = 0
    let awaited = requests.length
    let unread = ''
    socket.on('data', (/** @type {string} */ chunk) => {
      const text = unread + chunk
      // A status line that starts past this point is not whole yet.
      const whole = text.length - okLine.length
      for (let at = text.indexOf(statusLine); at >= 0 && at <= whole; at = text.indexOf(statusLine, at + 1)) {
        if (!text.startsWith(okLine, at)) return socket.destroy(new Error(`The server answered ${text.slice(at)}`))
        answered++
      }
      unread = text.slice(Math.max(0, whole + 1))
      if (answered < awaited) return
      if (performance.now() >= deadline) {
        resolve(answered)
        return socket.end()
      }
      awaited += requests.length
      socket.write(batch)
    })
    socket.on('timeout', () => socket.destroy(new Error('The server stopped answering')))
    socket.on('error', reject).on('close', () => reject(new Error('The server closed the connection')))
    socket.write(batch)
  })

/**
 * Keeps a server busy, and gives the requests answered, the seconds for each, and the share of a core that it used.
 * @param {import('../servers/start.mjs').RunningServer} server
 * @param {import('../inputs/requests.mjs').RawRequest[]} requests
 * @param {number} ms
 */
export async function load({ port, usage }, requests, ms) {
  const shares = Array.from({ length: connections }, (_, lane) =>
    requests.filter((_, index) => index % connections === lane),
  )
  const before = await usage()
  const start = performance.now()
  const counts = await Promise.all(shares.map((share) => pipeline(port, share, start + ms)))
  const seconds = (performance.now() - start) / 1000
  const after = await usage()
  const answered = counts.reduce((sum, count) => sum + count)
  return { answered, time: seconds / answered, busy: (after.cpu - before.cpu) / seconds }
}
