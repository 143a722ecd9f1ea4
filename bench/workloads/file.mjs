import { randomBytes } from 'node:crypto'
import { define, t } from '@reqbind/core'
import { readWithBusboy } from '../inputs/peers.mjs'
import { inputCount, samplesOf } from '../inputs/random.mjs'
import { aroundFile, chunkSize, inChunks, postMultipart, sourceOf } from '../inputs/requests.mjs'

const fileSize = 50 * 2 ** 20
const stride = 1021
// Each file is another window on these bytes, since a copy for each would take gigabytes.
const pool = randomBytes(fileSize + inputCount * stride)

const Upload = define({ file: t.file('form=file;required') }, { limits: { upload: 2 * fileSize } })

/** @type {import('../race/workload.mjs').Workload} */
export const workload = {
  title: 'Multipart, one 50 MB file',
  mustReach: 1,
  aim: 1.8,
  callsPerRound: 2,
  samples: samplesOf((random, index) => {
    const boundary = `----WebKitFormBoundary${random.hex(16)}`
    const name = `${random.word()}.bin`
    const content = pool.subarray(index * stride, index * stride + fileSize)
    const [head, tail] = aroundFile(boundary, name)
    const inFirst = chunkSize - head.length
    const rest = inChunks(content.subarray(inFirst))
    const last = Buffer.concat([rest.pop(), tail])
    return {
      input: postMultipart(boundary, [Buffer.concat([head, content.subarray(0, inFirst)]), ...rest, last]),
      expected: { name, type: 'application/octet-stream', content },
    }
  }),
  comparable: async ({ file }) => ({
    name: file.name,
    type: file.type,
    content: Buffer.from(await file.arrayBuffer()),
  }),
  ours: { name: 'reqbind', run: (request) => Upload.decode(sourceOf(request)) },
  peers: [{ name: 'busboy', run: readWithBusboy }],
}
