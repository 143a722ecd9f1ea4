import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Gives a run of the tests one temporary folder, and removes it afterwards. */
export default function setUp(project) {
  const folder = mkdtempSync(join(tmpdir(), 'reqbind-cli-'))
  project.provide('scratch', folder)
  return () => rmSync(folder, { recursive: true })
}
