import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { run } from '../../packages/cli/src/command.ts'
import { readJson, root } from '../../tools/workspace.mjs'
import { folderWith, json, string } from './documents.ts'

function project(schema: object = string) {
  const at = folderWith({
    'a.json': { openapi: '3.1.0', paths: { '/a': { get: { responses: { 200: json(schema) } } } } },
  })
  const out = at('src/api.ts')
  return { at, out, generate: (...flags: string[]) => run(['generate', at('a.json'), '--out', out, ...flags]) }
}

describe('the command', () => {
  it('writes the same bytes from any folder', () => {
    const [first, second] = [project(), project()].map(({ generate, out }) => {
      expect(generate()).toEqual({ status: 0, lines: ['1 of 1 operations are exact'] })
      return readFileSync(out, 'utf8')
    })
    expect(first).toContain("import { type Api, t } from '@reqbind/core'")
    expect(first).toBe(second)
  })

  it('fails under --check while the file is missing or out of date, and writes nothing', () => {
    const { generate, out } = project()
    expect(generate('--check')).toMatchObject({ status: 1, error: expect.stringContaining('out of date') })
    expect(existsSync(out)).toBe(false)
    generate()
    writeFileSync(out, readFileSync(out, 'utf8').replaceAll('\n', '\r\n'))
    expect(generate('--check').status).toBe(0)
    writeFileSync(out, '// edited')
    expect(generate('--check').status).toBe(1)
    expect(readFileSync(out, 'utf8')).toBe('// edited')
  })

  it('fails under --strict unless all is exact', () => {
    const { generate, out } = project({ not: string })
    expect(generate('--strict')).toEqual({
      status: 1,
      lines: [expect.stringContaining('/not: '), '0 of 1 operations are exact'],
    })
    expect(existsSync(out)).toBe(false)
    expect(generate().status).toBe(0)
    expect(project().generate('--strict').status).toBe(0)
  })

  it('names an --only that matches nothing, and an --out that cannot be written', () => {
    const { generate, at } = project()
    expect(generate('--only', 'b')).toMatchObject({
      status: 1,
      error: '--only: no operation has the tag or operationId "b"',
    })
    expect(generate('--out', at('a.json/api.ts'))).toMatchObject({
      status: 1,
      error: expect.stringContaining('cannot be written'),
    })
  })

  it.each([
    [[], 'Name a command'],
    [['make'], "Unknown command 'make'"],
    [['generate'], 'Name one document'],
    [['generate', 'a.json'], 'Name the file to write with --out'],
    [['generate', 'a.json', '--out', './a.json'], '--out names the document itself'],
    [['generate', '--fast'], "Unknown option '--fast'"],
  ])('refuses the arguments %j', (args, reason) => {
    expect(run(args)).toEqual({ status: 2, lines: [], error: `${reason}; see reqbind --help` })
  })

  it('has help and a version', () => {
    expect(run(['--help']).lines[0]).toMatch(/^Usage: reqbind generate/)
    expect(run(['--version']).lines).toEqual([readJson(root, 'packages/cli/package.json').version])
  })

  it('runs as a program, with errors on the standard error', () => {
    const { at, out } = project()
    const start = (name: string) =>
      spawnSync(process.execPath, [join(root, 'packages/cli/dist/bin.js'), 'generate', at(name), '-o', out], {
        encoding: 'utf8',
      })
    expect(start('a.json')).toMatchObject({ status: 0, stdout: '1 of 1 operations are exact\n', stderr: '' })
    expect(start('b.json')).toMatchObject({ status: 1, stdout: '', stderr: `${at('b.json')}: it does not exist\n` })
  })
})
