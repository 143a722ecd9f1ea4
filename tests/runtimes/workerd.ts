import { createRequire } from 'node:module'
import { type Server, startServer } from './server.ts'

const require = createRequire(import.meta.url)
const { default: binary } = require('workerd')

/** Serves a workerd configuration on a free port, in place of the one that its socket `http` names. */
export function startWorkerd(config: string): Promise<Server> {
  return startServer(binary, ['serve', config, '--socket-addr=http=127.0.0.1:0', '--control-fd=1'])
}
