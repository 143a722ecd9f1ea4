import type { FileHandle } from 'node:fs/promises'
import type { FileStore, FileWriter } from '../http/file-store.js'

// Node's modules are looked up when a file is made, not imported, so that the Hono adapter also bundles for Workers.
const fs = () => process.getBuiltinModule('fs')

/**
 * The temporary files of one request.
 *
 * @example
 * const files: TempFiles = tempFiles()
 */
export interface TempFiles extends FileStore {
  /** Deletes every file. The `File` values that they back cannot be read afterwards. */
  dispose(): Promise<void>
}

/** The files that are still on disk. A graceful shutdown may exit between a response and the deletion of its files. */
const undeleted = new Set<string>()

function deleteAtExit(): void {
  for (const path of undeleted) {
    try {
      fs().unlinkSync(path)
    } catch {
      // It is gone already, or nothing more can be done.
    }
  }
}

function writerOf(path: string, handle: FileHandle): FileWriter {
  if (undeleted.size === 0) process.on('exit', deleteAtExit)
  undeleted.add(path)
  return {
    // Unlike write, this goes on after a partial write, so a full disk is an error rather than a shorter file.
    write: (chunk) => handle.appendFile(chunk),
    async close() {
      await handle.close()
      return (await fs().openAsBlob(path)) as Blob
    },
    async discard() {
      await handle.close().catch(() => {})
      await fs().promises.rm(path, { force: true })
      if (undeleted.delete(path) && undeleted.size === 0) process.off('exit', deleteAtExit)
    },
  }
}

/**
 * A `files` store that keeps large uploads in files that only this user can read, under names of its own.
 *
 * @example
 * const files = tempFiles()
 * try { await save(await Upload.decode(fromNode(req), { files })) } finally { await files.dispose() }
 */
export function tempFiles(options: { dir?: string | undefined } = {}): TempFiles {
  const writers: Promise<FileWriter>[] = []
  return {
    create() {
      const dir = options.dir ?? process.getBuiltinModule('os').tmpdir()
      const path = process.getBuiltinModule('path').resolve(dir, `reqbind-${crypto.randomUUID()}`)
      const { open } = fs().promises
      const writer = open(path, 'wx', 0o600).then((handle) => writerOf(path, handle))
      writers.push(writer)
      return writer
    },
    async dispose() {
      // A file that could not be created has failed its decode already, and leaves nothing to delete.
      await Promise.all(
        writers.splice(0).map((pending) =>
          pending.then(
            (writer) => writer.discard(),
            () => {},
          ),
        ),
      )
    },
  }
}
