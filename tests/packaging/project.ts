import { randomUUID } from 'node:crypto'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll } from 'vitest'
import { capture } from '../../tools/commands.mjs'
import { pack } from '../../tools/tarballs.mjs'
import { packages, readJson, root } from '../../tools/workspace.mjs'

/** A folder outside the checkout that exists while the enclosing suite runs. */
export function scratchFolder(): string {
  const dir = join(tmpdir(), `reqbind-test-${randomUUID()}`)
  beforeAll(() => void mkdirSync(dir))
  afterAll(() => rmSync(dir, { recursive: true, force: true }))
  return dir
}

/** The first version that a peer range allows, as `name@version`. */
export function lowestPeer(name: string): string {
  return `${name}@${/\d+\.\d+\.\d+/.exec(readJson(root, 'package.json').peerDependencies[name])[0]}`
}

function install(cwd: string, specs: string[]): void {
  writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }')
  capture('npm', ['install', ...specs], { cwd })
}

/** Installs the packed packages, or those in the given folders, beside `others`. */
export function tarballProject(cwd: string, others: string[], folders?: string[]): void {
  const wanted = packages().filter(({ folder }) => folders?.includes(folder) ?? true)
  install(cwd, [...pack(wanted, cwd), ...others])
}

/** Installs this repository by a git URL. It commits the files to a repository of its own, so that edits count too. */
export function gitProject(cwd: string, others: string[]): void {
  const repository = join(cwd, 'reqbind.git')
  const git = (...args: string[]) =>
    capture('git', ['--git-dir', repository, '--work-tree', root, ...args], { cwd: root })
  capture('git', ['init', '--bare', repository])
  git('add', '.')
  git('-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '--no-gpg-sign', '-m', 'Snapshot')
  install(cwd, [`git+${pathToFileURL(repository)}`, ...others])
}

/** What an import of `@reqbind/…` is called in the umbrella package, in a specifier or a whole source file. */
export const umbrellaName = (text: string): string => text.replace(/@reqbind\/core|@reqbind/g, 'reqbind')
