import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { InputError } from './document/error.js'

function at<Result>(path: string, verb: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw new InputError(path, `it cannot be ${verb} (${(error as NodeJS.ErrnoException).code})`)
  }
}

/** Git may have changed the line endings. */
export const isCurrent = (path: string, text: string): boolean =>
  existsSync(path) && at(path, 'read', () => readFileSync(path, 'utf8')).replaceAll('\r\n', '\n') === text

/** Leaves a current file alone, so that watchers do not wake. */
export function save(path: string, text: string): void {
  if (isCurrent(path, text)) return
  at(path, 'written', () => {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
  })
}
