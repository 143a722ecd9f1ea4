import type { Field } from '../fields/field.js'
import type { Decoding, Reads } from '../walk/incoming.js'
import type { Encoding } from '../walk/outgoing.js'

/**
 * A body format of your own. Its data is read like JSON's.
 *
 * @example
 * const yaml: BodyFormat = {
 *   mediaTypes: ['application/yaml'],
 *   parse: (bytes) => YAML.parse(new TextDecoder().decode(bytes)),
 *   serialize: (data) => YAML.stringify(data),
 * }
 */
export interface BodyFormat {
  /** The first is the one that `encode` sends. */
  readonly mediaTypes: readonly string[]
  /** What it throws makes the body malformed. */
  parse(bytes: Uint8Array): unknown
  /** The data is plain, except that a 64-bit integer is a bigint. */
  serialize(data: unknown): string | Uint8Array
}

/** Sets the current field from the body, as an owl executor does. An empty body leaves it unset. */
type BodyReader = (rt: Decoding) => unknown

type BodyWriter = (value: unknown, rt: Encoding) => unknown

/** A body format as the `body` directive uses it. */
export interface Format {
  readonly mediaTypes: readonly string[]
  accepts(essence: string): boolean
  /** It reads a body of any type, so it is tried last. */
  readonly takesAny?: boolean
  suits(field: Field): boolean
  /** Notes what the field will read, and gives the function that makes its reader. */
  reader(field: Field, reads: Reads): () => BodyReader
  /** `type` is the media type to send, if it is not the format's own. */
  writer(field: Field, type: string | undefined): BodyWriter
}

/**
 * A body format that reqbind supplies in an entry point of its own.
 *
 * @example
 * import { xml } from '@reqbind/core/xml'
 * createBinder({ bodyFormats: { xml } })
 */
export interface BundledFormat {
  readonly mediaTypes: readonly string[]
  readonly '~format': unknown
}
