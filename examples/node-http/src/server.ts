// A checksum service on plain node:http. After `npm run build`, `npm start --prefix examples/node-http` serves it:
//   curl -F file=@README.md 'http://127.0.0.1:3000/checksums/sha256?encoding=base64'
import { createHash } from 'node:crypto'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { BindError, define, t } from '@reqbind/core'
import { fromNode, tempFiles } from '@reqbind/core/node'

const Checksum = define({
  algorithm: t.enum(['sha256', 'sha512'], 'path=algorithm;required'),
  encoding: t.enum(['hex', 'base64'], 'query=encoding;default=hex'),
  file: t.file('form=file;required;maxsize=50MB'),
})

async function checksumOf(req: IncomingMessage): Promise<object> {
  // A large upload goes to a temporary file, which lasts until it is disposed of.
  const files = tempFiles()
  try {
    const { algorithm, encoding, file } = await Checksum.decode(fromNode(req), {
      path: '/checksums/{algorithm}',
      files,
    })
    const hash = createHash(algorithm)
    for await (const chunk of file.stream()) hash.update(chunk)
    return { name: file.name, size: file.size, [algorithm]: hash.digest(encoding) }
  } finally {
    await files.dispose()
  }
}

function send(res: ServerResponse, status: number, body: object, headers?: object): void {
  const type = status < 400 ? 'application/json' : 'application/problem+json'
  res.writeHead(status, { ...headers, 'content-type': type }).end(JSON.stringify(body))
}

const server = createServer(async (req, res) => {
  if (req.method !== 'POST' || !req.url?.startsWith('/checksums/')) return send(res, 404, { title: 'Not Found' })
  try {
    send(res, 200, await checksumOf(req))
  } catch (error) {
    if (error instanceof BindError) return send(res, error.status, error, error.headers)
    console.error(error)
    send(res, 500, { title: 'Internal Server Error' })
  }
})

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
