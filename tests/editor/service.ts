import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url)).replaceAll('\\', '/')

// The file exists only in memory. Its path makes its imports resolve from this folder.
const file = pathOf('./open.ts')

const imports = `import { createBinder, define, t } from '@reqbind/core'
import type { ArrayField, Binder, Binding, Builders, Define, Field, Fields, FlagField, GroupField, Infer, InferInput, MapField, NamedType, NullableField, ObjectField, RecordField, ValueField } from '@reqbind/core'
`

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  skipLibCheck: true,
  types: [],
  paths: { '@reqbind/*': [pathOf('../../packages/*/src/index.ts')] },
}

let text = ''
let version = 0

const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? `${version}` : '0'),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
  getCurrentDirectory: () => pathOf('.'),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  readFile: ts.sys.readFile,
  realpath: ts.sys.realpath,
})

/** Opens code, in which `¦` is the cursor, and gives the cursor's position. */
function open(code: string): number {
  text = imports + code.replace('¦', '')
  version++
  return imports.length + code.indexOf('¦')
}

/** What the text that is being completed would become, for each offer. */
export const completionsAt = (code: string): string[] =>
  service.getCompletionsAtPosition(file, open(code), {})?.entries.map(({ name }) => name) ?? []

export function hoverAt(code: string): { type: string; doc: string } {
  const info = service.getQuickInfoAtPosition(file, open(code))
  return {
    type: ts.displayPartsToString(info?.displayParts).replace(/\s+/g, ' '),
    doc: ts.displayPartsToString(info?.documentation),
  }
}

/** Each error's whole message, the code that is underlined for it, and the index of its line. */
export function errorsIn(code: string): { message: string; under: string; line: number }[] {
  open(code)
  return [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map(
    ({ messageText, start = 0, length = 0 }) => ({
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      under: text.slice(start, start + length),
      line: text.slice(imports.length, start).split('\n').length - 1,
    }),
  )
}
