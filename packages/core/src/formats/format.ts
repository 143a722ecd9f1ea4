import type { FieldSpec } from '../fields/spec.js'
import type { Decoding } from '../reading/incoming.js'
import type { Eventually } from '../request/eventually.js'
import type { Encoding } from '../writing/outgoing.js'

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

/** A body format as the `body` directive uses it. */
export interface Format {
  readonly mediaTypes: readonly string[]
  accepts(essence: string): boolean
  /** It reads a body of any type, so it is tried last. */
  readonly takesAny?: boolean
  /** Its data comes from a user's parser. */
  readonly foreign?: boolean
  suits(field: FieldSpec): boolean
  /** The function gives the field's value, or undefined for an empty body. */
  reader(field: FieldSpec): (rt: Decoding) => Eventually<unknown>
  writer(field: FieldSpec): (value: unknown, rt: Encoding) => void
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
