import { fork } from 'node:child_process'
import { once } from 'node:events'

export const frameworks = { fastify: 'Fastify', express: 'Express', koa: 'Koa', hono: 'Hono' }
export const host = '127.0.0.1'

/**
 * @typedef {object} RunningServer
 * @property {number} port
 * @property {() => Promise<{ cpu: number, rss: number, peakRss: number }>} usage Seconds and bytes.
 */

/**
 * Runs a server in a child process for as long as `use` takes.
 * @template Result
 * @param {string} framework
 * @param {string} role One of those in child.mjs.
 * @param {(server: RunningServer) => Promise<Result>} use
 * @returns {Promise<Result>}
 */
export async function withServer(framework, role, use) {
  const child = fork(new URL('./child.mjs', import.meta.url), [framework, role], {
    env: { ...process.env, NODE_ENV: 'production' },
  })
  const exited = once(child, 'exit')
  const nextMessage = async () => {
    const died = exited.then(([code, signal]) => {
      throw new Error(`The ${framework} server ended with ${signal ?? code}`)
    })
    const [message] = await Promise.race([once(child, 'message'), died])
    return message
  }
  const usage = () => {
    child.send('usage')
    return nextMessage()
  }
  try {
    return await use({ port: await nextMessage(), usage })
  } finally {
    if (child.connected) child.disconnect()
    await exited
  }
}
