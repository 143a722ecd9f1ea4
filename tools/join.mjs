// Joins the compiled modules of the package that it is run in into a few files for Node, which spends most of an import on finding and opening them.
// Bundlers for other targets get the modules one by one, and so can leave out more.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { build, transform } from 'esbuild'

/**
 * esbuild turns each top-level `const` into a `var`, which V8 reads anew at each use. This turns back those that are
 * never assigned to.
 * @type {(code: string) => Promise<string>}
 */
async function withConstants(code) {
  const declared = /^var ([\w$]+) = /gm
  const { warnings } = await transform(code.replace(declared, 'const $1 = '), { logLevel: 'silent' })
  const assigned = warnings.filter(({ id }) => id === 'assign-to-constant').map(({ text }) => text.split('"')[1])
  return code.replace(declared, (line, name) => (assigned.includes(name) ? line : `const ${name} = `))
}

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))

rmSync('dist/joined', { recursive: true, force: true })
const { metafile } = await build({
  entryPoints: Object.values(exports).flatMap((target) => target.default ?? []),
  outbase: 'dist',
  outdir: 'dist/joined',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  tsconfigRaw: {},
  metafile: true,
})
for (const path of Object.keys(metafile.outputs)) writeFileSync(path, await withConstants(readFileSync(path, 'utf8')))
