// Runs publint and attw on each tarball as it would be published, and on the umbrella package.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { capture, start } from './commands.mjs'
import { pack } from './tarballs.mjs'
import { packages, readJson, root } from './workspace.mjs'

/** @param {string} name */
const tool = (name) => join(root, 'tools/node_modules/.bin', name)

const dir = mkdtempSync(join(tmpdir(), 'reqbind-packed-'))
try {
  capture('npm', ['pack', '--pack-destination', dir], { cwd: root })
  const umbrella = join(dir, `reqbind-${readJson(root, 'package.json').version}.tgz`)
  for (const tarball of [...pack(packages(), dir), umbrella]) {
    const codes = [
      start(tool('publint'), ['run', tarball, '--strict']),
      start(tool('attw'), [tarball, '--profile', 'esm-only', '--format', 'table-flipped', '--no-definitely-typed']),
    ]
    if (codes.some((code) => code !== 0)) process.exitCode = 1
  }
} finally {
  rmSync(dir, { recursive: true })
}
