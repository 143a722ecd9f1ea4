import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { environment } from '../../tools/commands.mjs'

export interface Server {
  origin: string
  stop(): Promise<void>
}

/** Starts a program whose first line of output ends in the port that it listens on. */
export async function startServer(command: string, args: string[], { cwd, env } = {}): Promise<Server> {
  const child = spawn(command, args, { cwd, env: environment(env), stdio: ['ignore', 'pipe', 'inherit'] })
  const closed = once(child, 'close')
  const [line] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    closed.then(([code]) => Promise.reject(new Error(`${command} ended with ${code} before it listened`))),
  ])
  return {
    origin: `http://127.0.0.1:${/(\d+)\D*$/.exec(line)?.[1]}`,
    async stop() {
      child.kill('SIGKILL')
      await closed
    },
  }
}
