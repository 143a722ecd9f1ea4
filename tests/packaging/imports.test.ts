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

  it('form no cycle', () => {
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
    ['core/src/index.ts', "import { fromNode } from './node/index.js'"],
    ['core/src/http/a.ts', "import type { Field } from '../fields/field.js'"],
    ['core/src/formats/json/a.ts', "import { kinds } from '../../kinds/kinds.js'"],
    ['core/src/client/a.ts', "import { define } from '../index.js'"],
    ['core/src/kinds/a.ts', "import { a } from '../unlisted/a.js'"],
    ['core/src/unlisted/a.ts', "import { a } from '../errors/a.js'"],
    ['adapter-koa/src/a.ts', "import express from 'express'"],
    ['adapter-koa/src/a.ts', "import { field } from '@reqbind/owl'"],
  ])('refuse in %s: %s', (path, text) => {
    expect(wrongImports({ [path]: text })).toHaveLength(1)
  })

  it.each(["import { a } from './a.js'", "import type { A } from './a.js'", "type B = import('./a.js').A"])(
    'find a cycle of files that closes with %s',
    (back) => {
      expect(importCycles({ 'a.ts': "export { b } from './b.js'", 'b.ts': back })).toEqual(['a.ts > b.ts > a.ts'])
    },
  )

  it('find a cycle of folders whose files form none', () => {
    const sources = { 'p/src/a/one.ts': "import '../b/one.js'", 'p/src/b/two.ts': "import '../a/two.js'" }
    expect(importCycles(sources)).toEqual(['p/src/a > p/src/b > p/src/a'])
  })
})
