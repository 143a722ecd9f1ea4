// What the four adapters share; an app has no use for it.
// Nothing here imports a Node module, so the Hono adapter bundles for Workers.

export type { Authenticating, Authenticators, AuthFrom, Unsecured } from '../api/handlers.js'
export { chunksOf } from '../http/source.js'
export { copying, earlierBinding, mostKeptOfUpload } from '../node/body-copy.js'
export { chunksIn, hasBytes, isShared } from '../node/chunks.js'
export { drainAfter } from '../node/drain.js'
export { type Leftovers, mayBePlaceholder } from '../node/leftovers.js'
export { NodeSource } from '../node/node-source.js'
export { hasArrived, http2StreamOf, isStream, mayHaveBody } from '../node/transport.js'
export type { Operation, Served } from '../server/operation.js'
export { responseOf, type WrittenReply } from '../server/replies.js'
export { argumentsOf, type Pattern, patternsOf } from '../server/routing.js'
export { Endpoint } from './endpoint.js'
export { keepInput, keptInput } from './inputs.js'
export { checkOptions } from './options.js'
export type { UploadOptions, Uploads } from './uploads.js'
