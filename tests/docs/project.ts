import { spawnSync } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Example } from './examples.js'
import { root } from './pages.js'

const tsconfig = {
  extends: join(root, 'tsconfig.json'),
  compilerOptions: {
    rootDir: '/',
    declaration: false,
    experimentalDecorators: true,
    noUnusedLocals: false,
    typeRoots: [join(root, 'node_modules/@types')],
  },
  include: ['*.ts'],
  exclude: [],
}

const nameOf = ({ page, line }: Example): string => `${page.replaceAll('/', '~')}~${line}.ts`

/** A temporary project with one file for each example, which sees the packages' sources and the tests' dependencies. */
export class Project {
  readonly #folder = realpathSync(mkdtempSync(join(tmpdir(), 'reqbind-docs-')))

  constructor(examples: readonly Example[]) {
    symlinkSync(join(root, 'tests/node_modules'), join(this.#folder, 'node_modules'), 'junction')
    writeFileSync(join(this.#folder, 'package.json'), '{ "type": "module" }')
    writeFileSync(join(this.#folder, 'tsconfig.json'), JSON.stringify(tsconfig))
    // The blank lines make an error's line number the one on the page.
    for (const example of examples) writeFileSync(this.fileOf(example), '\n'.repeat(example.line) + example.code)
    for (const example of examples) {
      if (!example.fileName) continue
      const source = `export * from './${nameOf(example).replace(/ts$/, 'js')}'`
      writeFileSync(join(this.#folder, example.fileName), source, { flag: 'wx' })
    }
  }

  fileOf(example: Example): string {
    return join(this.#folder, nameOf(example))
  }

  /** The errors of one compiler run over all examples, each starting with its page and line. */
  compile(): string[] {
    const compiler = join(root, 'node_modules/typescript/bin/tsc')
    const { status, stdout, stderr } = spawnSync(process.execPath, [compiler, '--pretty', 'false'], {
      cwd: this.#folder,
      encoding: 'utf8',
    })
    if (status === 0) return []
    return `${stdout}${stderr}`
      .trim()
      .split(/\n(?=\S)/)
      .map((error) =>
        error.replace(/^(\S+)~\d+\.ts\((\d+),\d+\)/, (_, page, at) => `${page.replaceAll('~', '/')}:${at}`),
      )
  }

  remove(): void {
    rmSync(this.#folder, { recursive: true })
  }
}
