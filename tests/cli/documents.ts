import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inject } from 'vitest'
import { run } from '../../packages/cli/src/command.ts'

/** Writes files to a new folder, as JSON unless they are text or bytes. Gives the path of a name in it. */
export function folderWith(files: Record<string, unknown>): (name: string) => string {
  const folder = mkdtempSync(join(inject('scratch'), 'case-'))
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content))
  }
  return (name) => join(folder, name)
}

export interface Generated {
  text: string
  /** The text on one line, with no comments. */
  code: string
  /** The lines before the count. */
  inexact: string[]
  count: string
}

const oneLine = (text: string): string =>
  text
    .replace(/^\s*\/\*\*[\s\S]*?\*\/$/gm, '')
    .replace(/\[\n\s*/g, '[')
    .replace(/,\n\s*\]/g, ']')
    .replace(/,\n\s*\}/g, ' }')
    .replace(/\s*\n\s*/g, ' ')

/** The first file is the document. */
export function generateFrom(files: Record<string, unknown>, ...flags: string[]): Generated {
  const at = folderWith(files)
  const { lines, error } = run(['generate', at(Object.keys(files)[0]), '--out', at('api.ts'), ...flags])
  if (error) throw new Error(error)
  const text = readFileSync(at('api.ts'), 'utf8')
  return { text, code: oneLine(text), inexact: lines.slice(0, -1), count: lines.at(-1) }
}

export const generate = (document: object, ...flags: string[]): Generated =>
  generateFrom({ 'openapi.json': { openapi: '3.1.0', ...document } }, ...flags)

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
export const json = (schema: unknown) => ({ content: { 'application/json': { schema } } })
export const object = (properties: object, ...required: string[]) => ({ type: 'object', properties, required })
export const [string, integer] = [{ type: 'string' }, { type: 'integer' }]

/** The code for the schema `X`, beside others that it may refer to. */
export function typeOf(X: unknown, others = {}, openapi = '3.1.0'): Generated & { type: string } {
  const generated = generate({ openapi, components: { schemas: { X, ...others } } })
  return { ...generated, type: /t\.type\('X', (.*?)\) export type X /.exec(generated.code)?.[1] }
}

/** The code for one operation, `op`. */
export function routeOf(operation: object, path = '/a', rest = {}): Generated & { input: string; output: string } {
  const generated = generate({ paths: { [path]: { post: { operationId: 'op', ...operation } } }, ...rest })
  const input = /input: define\(\{ (.*?) \}\)(?:, output:| \} \} as const)/.exec(generated.code)?.[1]
  return { ...generated, input, output: /output: \{ (.*) \} \} \} as const/.exec(generated.code)?.[1] }
}
