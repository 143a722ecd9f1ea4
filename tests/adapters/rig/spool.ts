import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'

/** A folder for one test's temporary files. */
export function spool() {
  const dir = mkdtempSync(join(tmpdir(), 'spool-'))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }))
  const names = () => readdirSync(dir)
  return {
    dir,
    names,
    reaches: (count: number) => vi.waitFor(() => expect(names()).toHaveLength(count), { timeout: 20_000 }),
  }
}

/** A promise that a test resolves when it chooses. */
export function gate<Value = void>() {
  let open!: (value: Value) => void
  const opened = new Promise<Value>((resolve) => (open = resolve))
  return { open, opened }
}
