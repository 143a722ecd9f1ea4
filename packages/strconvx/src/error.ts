/** Why a conversion failed. */
export type StrconvErrorCode = 'syntax' | 'range' | 'unsupported_type' | 'not_readable' | 'not_writable'

// Error's constructor walks the stack, which costs many times more than any conversion here.
function ErrorWithoutStack(): void {}
ErrorWithoutStack.prototype = Error.prototype

/**
 * A failed conversion. Its message never quotes the text, which may be a secret.
 *
 * @example
 * try { codecFor('int8').parse('128') } catch (error) { (error as StrconvError).code } // 'range'
 */
export class StrconvError extends (ErrorWithoutStack as unknown as new () => Error) {
  readonly code: StrconvErrorCode

  constructor(code: StrconvErrorCode, message: string) {
    super()
    this.name = 'StrconvError'
    this.message = message
    this.code = code
  }
}

/** Throws a copy with a stack trace. An error that is only returned does without one, and may be shared. */
export function raise({ code, message }: StrconvError): never {
  const stack = new Error(message).stack?.replace(/^Error/, 'StrconvError')
  throw Object.defineProperty(new StrconvError(code, message), 'stack', {
    value: stack,
    writable: true,
    configurable: true,
  })
}
