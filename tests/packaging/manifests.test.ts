import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { packages, readJson, root } from '../../tools/workspace.mjs'
import { umbrellaName } from './project.ts'

const umbrella = readJson(root, 'package.json')

describe('the umbrella package', () => {
  it('exports every entry point of every package', () => {
    const expected = packages().flatMap(({ folder, entries }) =>
      entries.map(({ specifier, module }) => [
        umbrellaName(specifier).replace('reqbind', '.'),
        { types: `./dist/${folder}/src/${module}.d.ts`, default: `./dist/${folder}/src/${module}.js` },
      ]),
    )
    expect(umbrella.exports).toEqual({ ...Object.fromEntries(expected), './package.json': './package.json' })
  })

  it.each(['dependencies', 'peerDependencies'])('has the %s of the packages', (kind) => {
    const ranges = packages().flatMap(({ manifest }) => Object.entries(manifest[kind] ?? {}))
    expect(umbrella[kind]).toEqual(Object.fromEntries(ranges.filter(([name]) => !name.startsWith('@reqbind/'))))
  })

  it('installs no framework', () => {
    const optional = Object.keys(umbrella.peerDependencies).map((name) => [name, { optional: true }])
    expect(umbrella.peerDependenciesMeta).toEqual(Object.fromEntries(optional))
  })
})

it('the lockfile names no registry, so it installs from any', () => {
  const lines = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8').split('\n')
  expect(lines.filter((line) => line.includes('://') && !/^\s*deprecated:/.test(line))).toEqual([])
})
