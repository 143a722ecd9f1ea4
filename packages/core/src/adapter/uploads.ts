import type { ServerResponse } from 'node:http'
import type { FileStore, FileWriter } from '../http/file-store.js'
import { type TempFiles, tempFiles } from '../node/temp-files.js'
import { isOver } from '../node/transport.js'

/**
 * Where an adapter keeps large uploads, and for how long.
 *
 * @example
 * bind(Upload, { uploads: { dir: '/var/spool/app' } })
 */
export interface UploadOptions {
  /** An existing folder. Default: the system's temporary folder. */
  dir?: string | undefined
  /** How long a handler that has not finished keeps its files once the connection is gone. Default: 10 minutes. */
  graceMs?: number | undefined
}

const defaultGraceMs = 10 * 60 * 1000

/** Node has no event for an answer given after the client has left, so that is looked for. */
const checkEveryMs = 100

/** The temporary files of one request. They are deleted when the response is over and the handler has let go. */
export class Uploads implements FileStore {
  private files: TempFiles | undefined = undefined
  private timer: ReturnType<typeof setInterval> | undefined = undefined
  /** One that has `returned` may still answer from a callback, and one that is `done` will not. */
  private handler: 'unknown' | 'running' | 'returned' | 'done' = 'unknown'
  private isPiped = false
  private closedAt: number | undefined = undefined

  /** With no `response`, the adapter calls `dispose` when the response is over. */
  constructor(
    private readonly response: ServerResponse | undefined,
    private readonly options: UploadOptions | undefined,
  ) {}

  get isEmpty(): boolean {
    return this.files === undefined
  }

  create(): Promise<FileWriter> {
    if (!this.files) {
      this.files = tempFiles(this.options)
      this.timer = setInterval(() => this.check(), checkEveryMs).unref()
      this.response?.once('close', () => this.check(true)).once('pipe', () => (this.isPiped = true))
      // A Lambda host's response never closes. That of inject() finishes before the handler has given its promise.
      this.response?.once('finish', () => queueMicrotask(() => this.check(true)))
    }
    return this.files.create()
  }

  /** Keeps the files until the handler's promise has settled, and passes it on. */
  during<Result>(handling: Result): Result {
    if (!this.files || !(handling instanceof Promise)) return handling
    this.handler = 'running'
    const settled = (outcome: 'returned' | 'done') => (): void => {
      this.handler = outcome
      this.check(!this.response)
    }
    handling.then(settled('returned'), settled('done'))
    return handling
  }

  /** Keeps the files until `letGo`, even if something else ends the response. */
  hold(): void {
    this.handler = 'running'
  }

  /** From now on only the response needs the files. */
  letGo(): void {
    this.handler = 'done'
    if (this.files) this.check()
  }

  dispose(): void {
    clearInterval(this.timer)
    // Nobody is left to hear of a failure, and it must not end the process.
    this.files?.dispose().catch((error: Error) => process.emitWarning(error))
    this.files = undefined
  }

  private check(isClosing = false): void {
    const { response } = this
    if (isClosing || (response && isOver(response))) this.closedAt ??= performance.now()
    if (this.closedAt === undefined) return
    const isAbandoned = performance.now() - this.closedAt >= (this.options?.graceMs ?? defaultGraceMs)
    if (isAbandoned || this.isAnswered()) this.dispose()
  }

  private isAnswered(): boolean {
    const { response, handler } = this
    if (handler === 'running' || !response) return handler === 'done'
    return (
      response.writableEnded || this.isPiped || handler === 'done' || (handler === 'returned' && response.headersSent)
    )
  }
}
