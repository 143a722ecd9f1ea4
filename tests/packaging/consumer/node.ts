import { createServer } from 'node:http'
import { fromNode } from '@reqbind/core/node'
import { askServer, Search } from './search.js'

const server = createServer(async (req, res) => {
  const result = await Search.safeDecode(fromNode(req))
  res.writeHead(result.ok ? 200 : result.error.status).end(JSON.stringify(result.ok ? result.value : result.error))
})
askServer(server.listen(0, '127.0.0.1'))
