import type { Directive } from './directive.js'

/** What owl itself found wrong. */
export type OwlErrorCode =
  | 'unsupported_type'
  | 'invalid_directive'
  | 'duplicate_directive'
  | 'duplicate_executor'
  | 'missing_executor'
  | 'type_mismatch'
  | 'scan_nil_field'
  | 'invalid_target'
  | 'no_option'
  | 'too_deep'

/**
 * A mistake in a tag, a tree, a namespace or a value given to a walk.
 *
 * @example
 * try { parseTag('a=1;a=2') } catch (error) { (error as OwlError).code } // 'duplicate_directive'
 */
export class OwlError extends Error {
  override readonly name: string = 'OwlError'
  readonly code: OwlErrorCode

  constructor(code: OwlErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

class FieldError extends Error {
  /** Where the walk was, such as `db.replicas[1].url`. */
  readonly path: string
  /** The directive that failed, if one was running. */
  readonly directive: Directive | undefined
  /** The cause's code, when the cause is an `OwlError`. */
  readonly code: OwlErrorCode | undefined

  constructor(path: string, directive: Directive | undefined, cause: unknown) {
    const reason = cause instanceof Error ? cause.message : typeof cause === 'string' ? cause : 'failed'
    super(`${path}${directive ? ` (${directive.name})` : ''}: ${reason}`, { cause })
    this.path = path
    this.directive = directive
    this.code = cause instanceof OwlError ? cause.code : undefined
  }
}

/**
 * The first failure of `resolve` or `resolveTo`.
 *
 * @example
 * try { resolver.resolve() } catch (error) { if (error instanceof ResolveError) console.error(error.path, error.cause) }
 */
export class ResolveError extends FieldError {
  override readonly name: string = 'ResolveError'
}

/**
 * One failure of `scan`, which throws all of them in an `AggregateError`.
 *
 * @example
 * try { resolver.scan(value) } catch (error) { const failures: ScanError[] = (error as AggregateError).errors }
 */
export class ScanError extends FieldError {
  override readonly name: string = 'ScanError'
}
