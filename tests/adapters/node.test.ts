import { execFileSync } from 'node:child_process'
import { Readable } from 'node:stream'
import { define, t } from '@reqbind/core'
import { chunksIn, copying, mostKeptOfUpload } from '@reqbind/core/adapter'
import { fromNode, tempFiles } from '@reqbind/core/node'
import { expect, test } from 'vitest'
import { Form, Order } from './rig/bindings.js'
import { hugeUpload, largeOrder } from './rig/bodies.js'
import { spool } from './rig/spool.js'
import { listen, send } from './rig/wire.js'

const served = (handle) => listen(async (req, res) => res.end(`${await handle(req).catch((error) => error)}`))

test('fromNode gives the query, headers and parameters with nothing to await', async () => {
  const User = define({ id: t.int('path'), q: t.string('query'), host: t.string('header=X-Host') })
  const port = await served(async (req) => JSON.stringify(User.decodeSync(fromNode(req, { id: '7' }))))
  expect((await send(port, { url: '/?q=a', headers: { 'x-host': 'b' } })).text).toBe('{"id":7,"q":"a","host":"b"}')
})

test.each([
  ['a source for each', (req) => [fromNode(req), fromNode(req)]],
  ['one source', (req) => Array(2).fill(fromNode(req))],
])('a body can be decoded twice, with %s', async (_, sourcesOf) => {
  const port = await served(async (req) => {
    const ids = []
    for (const source of sourcesOf(req)) ids.push((await Order.decode(source)).order?.id)
    return ids
  })
  expect((await send(port, largeOrder)).text).toBe('9007199254740993,9007199254740993')
})

test('a stream that was set to give text is read as the bytes that it stands for', async () => {
  const Note = define({ note: t.string('body=text') })
  const port = await served(async (req) => (await Note.decode(fromNode(req.setEncoding('latin1')))).note)
  expect((await send(port, { type: 'text/plain', body: 'é' })).text).toBe('é')
})

test('tempFiles holds an upload until dispose, which may be called twice', async () => {
  const { dir, names } = spool()
  const port = await served(async (req) => {
    const files = tempFiles({ dir })
    const { docs } = await Form.decode(fromNode(req), { files })
    const before = [names().length, (await docs[0].arrayBuffer()).byteLength]
    await files.dispose()
    await files.dispose()
    return [...before, names().length]
  })
  expect((await send(port, hugeUpload)).text).toBe('1,2000000,0')
})

test('a process that exits before its files are deleted leaves none behind', () => {
  const { dir, names } = spool()
  const program = `
    import { readdirSync } from 'node:fs'
    import { tempFiles } from '@reqbind/core/node'
    const [kept, disposed] = [0, 1].map(() => tempFiles({ dir: process.argv[1] }))
    await Promise.all([kept.create(), disposed.create()])
    await disposed.dispose()
    console.log(readdirSync(process.argv[1]).length)
    process.exit(0)`
  const options = { cwd: import.meta.dirname, encoding: 'utf8' } as const
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', program, dir], options)).toBe('1\n')
  expect(names()).toEqual([])
})

test.each([
  ['application/json', mostKeptOfUpload + 1],
  ['multipart/form-data; boundary=B', undefined],
])('copying passes on a large body of %s, and keeps it unless it is an upload', async (type, keptSize) => {
  const copies = []
  const stream = Readable.from([Buffer.alloc(mostKeptOfUpload), Buffer.alloc(1)], { objectMode: false })
  let size = 0
  for await (const chunk of copying(chunksIn(stream), type, (copy) => copies.push(copy?.length))) size += chunk.length
  expect([size, copies]).toEqual([mostKeptOfUpload + 1, [keptSize]])
})
