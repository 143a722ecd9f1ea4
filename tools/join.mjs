// Joins the compiled modules of the package that it is run in into a few files for Node, which spends most of an import on finding and opening them.
// Bundlers for other targets get the modules one by one, and so can leave out more.
import { readFileSync, rmSync } from 'node:fs'
import { build } from 'esbuild'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))

rmSync('dist/joined', { recursive: true, force: true })
await build({
  entryPoints: Object.values(exports).flatMap((target) => target.default ?? []),
  outbase: 'dist',
  outdir: 'dist/joined',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  tsconfigRaw: {},
})
