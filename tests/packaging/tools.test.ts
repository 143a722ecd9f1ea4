import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { capture, windowsCommandLine } from '../../tools/commands.mjs'
import { tarballName } from '../../tools/tarballs.mjs'
import { packages, root } from '../../tools/workspace.mjs'
import { readPages } from '../docs/pages.ts'
import { scratchFolder } from './project.ts'

it.each([
  ['npx', ['--yes', 'a b'], 'npx "--yes" "a b"'],
  ['C:\\Users\\Ada Byron\\attw', ['a&b'], '"C:\\Users\\Ada Byron\\attw" "a&b"'],
  ['C:\\R&D\\attw', [], '"C:\\R&D\\attw"'],
  ['git', ['C:\\my clone\\'], 'git "C:\\my clone\\\\"'],
  ['npx', ['say "hi"'], 'npx "say ""hi"""'],
])('a command for Windows keeps each word whole: %s %j', (command, args, line) => {
  expect(windowsCommandLine(command, args)).toBe(line)
})

describe('in a clone with a space in its path', () => {
  const clone = join(scratchFolder(), 'my clone')

  it('a stray file or folder in packages/ is no package', () => {
    for (const folder of ['tools', 'packages/owl', 'packages/gone/dist'])
      mkdirSync(join(clone, folder), { recursive: true })
    for (const file of ['tools/workspace.mjs', 'packages/owl/package.json']) cpSync(join(root, file), join(clone, file))
    writeFileSync(join(clone, 'packages/.DS_Store'), '')
    const program =
      "import('./tools/workspace.mjs').then(({ packages }) => console.log(packages().map((p) => p.name).join()))"
    expect(capture(process.execPath, ['-e', program], { cwd: clone }).trim()).toBe('@reqbind/owl')
  })
})

it('the docs name each tarball in full, since not every shell expands a pattern', () => {
  const named = readPages().flatMap(({ text }) => text.match(/(?<=tarballs\/)\S+\.tgz/g) ?? [])
  expect(new Set(named)).toEqual(new Set(packages().map(tarballName)))
})
