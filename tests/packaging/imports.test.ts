import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { packages } from '../../tools/workspace.mjs'
import { importCycles, type Sources, wrongImports } from './import-rules.ts'

describe("the packages' imports", () => {
  const sources: Sources = {}
  for (const { folder, dir } of packages()) {
    for (const file of readdirSync(join(dir, 'src'), { recursive: true })) {
      if (!/(?<!\.test|\.test-d)\.ts$/.test(file)) continue
      sources[`${folder}/src/${file.replaceAll('\\', '/')}`] = readFileSync(join(dir, 'src', file), 'utf8')
    }
  }

  it('point one way', () => {
    expect(sources).toHaveProperty(['core/src/index.ts'])
    expect(wrongImports(sources)).toEqual([])
  })

  it('form no cycle at run time', () => {
    expect(importCycles(sources)).toEqual([])
  })
})

describe('the import rules', () => {
  it.each([
    ['owl/src/a.ts', "import type { Codec } from '@reqbind/strconvx'"],
    ['strconvx/src/a.ts', "export * from '../../owl/src/index.js'"],
    ['core/src/a.ts', "type A = import('@reqbind/hono').ValidatorOptions"],
    ['core/src/a.ts', "import 'node:fs'"],
    ['core/src/a.ts', "const fs = await import('fs')"],
    ['core/src/a.ts', "globalThis.process?.getBuiltinModule('node:zlib')"],
    ['core/src/a.ts', "import { fromNode } from './node/index.js'"],
    ['adapter-koa/src/a.ts', "import express from 'express'"],
    ['adapter-koa/src/a.ts', "import { field } from '@reqbind/owl'"],
  ])('refuse in %s: %s', (path, text) => {
    expect(wrongImports({ [path]: text })).toHaveLength(1)
  })

  it.each([
    ["import { a } from './a.js'", ['a.ts > b.ts > a.ts']],
    ["import { type A } from './a.js'", ['a.ts > b.ts > a.ts']],
    ["import type { A } from './a.js'", []],
  ])('find a cycle only if it is there at run time: %s', (back, cycles) => {
    expect(importCycles({ 'a.ts': "export { b } from './b.js'", 'b.ts': back })).toEqual(cycles)
  })
})
