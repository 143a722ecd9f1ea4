import { define, t } from '@reqbind/core'
import { readWithBusboy } from '../inputs/peers.mjs'
import { samplesOf } from '../inputs/random.mjs'
import { postFields, sourceOf } from '../inputs/requests.mjs'

const names = Array.from({ length: 200 }, (_, index) => `answer${index}`)
const Survey = define(Object.fromEntries(names.map((name) => [name, t.string('form')])))

/** @type {import('../race/workload.mjs').Workload} */
export const workload = {
  title: 'Multipart, 200 small fields',
  mustReach: 1,
  aim: 1.8,
  samples: samplesOf((random) => {
    const pairs = names.map((name) => [name, random.int(0, 3) === 0 ? random.phrase() : random.word()])
    return { input: postFields(`----WebKitFormBoundary${random.hex(16)}`, pairs), expected: Object.fromEntries(pairs) }
  }),
  ours: { name: 'reqbind', run: (request) => Survey.decode(sourceOf(request)) },
  peers: [{ name: 'busboy', run: readWithBusboy }],
}
