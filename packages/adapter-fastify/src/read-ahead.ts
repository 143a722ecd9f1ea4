import { Readable } from 'node:stream'
import { StreamBody } from '@reqbind/core/adapter'
import type { FastifyRequest } from 'fastify'
import { checkBodyLimit } from './body-limit.js'

/**
 * Reads a body when Fastify's parsers would, for a plugin that listens to its stream, as fastify-raw-body does. The
 * stream that it gives has the same bytes, or the same failure.
 */
export async function readAhead(payload: Readable, request: FastifyRequest): Promise<Readable> {
  const chunks: Uint8Array[] = []
  const failures: unknown[] = []
  try {
    const { bodyLimit } = request.routeOptions
    chunks.push(await new StreamBody(payload).whole((size) => checkBodyLimit(size, bodyLimit)))
  } catch (failure) {
    failures.push(failure)
  }
  function* again(): Generator<Uint8Array> {
    yield* chunks
    if (failures.length > 0) throw failures[0]
  }
  // A refusal drains the stream with no reader, and its failure must not then end the process.
  return Readable.from(again(), { objectMode: false }).on('error', () => {})
}
