// Builds the root package, which is what installing this repository by its git URL gives: all the packages in one tree.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { capture } from './commands.mjs'
import { packages, root } from './workspace.mjs'

const dist = join(root, 'dist')

/** @type {Map<string, string>} */
const compiled = new Map(
  packages().flatMap(({ folder, entries }) =>
    entries.map(({ specifier, module }) => [specifier, join(dist, folder, 'src', `${module}.js`)]),
  ),
)

/**
 * Imports between the packages become relative. Examples in comments are left as they are.
 *
 * @param {string} file
 */
function relink(file) {
  const imports = /^(?!\s*(?:\*|\/[/*])).*@reqbind\/.*$/gm
  const text = readFileSync(file, 'utf8').replace(imports, (line) =>
    line.replace(/(?<=(?:from |import[ (])['"])@reqbind\/[^'"]+/g, (specifier) => {
      const target = compiled.get(specifier)
      if (!target) throw new Error(`${file} imports ${specifier}, which no package exports`)
      const path = relative(dirname(file), target).replaceAll('\\', '/')
      return path.startsWith('.') ? path : `./${path}`
    }),
  )
  writeFileSync(file, text)
}

// pnpm runs `prepare` on every install of the workspace, which has no use for this build.
const isWorkspaceInstall = process.env.npm_lifecycle_event === 'prepare' && existsSync(join(root, 'node_modules/.pnpm'))

if (!isWorkspaceInstall) {
  rmSync(dist, { recursive: true, force: true })
  capture('tsc', ['-p', 'tsconfig.umbrella.json'], { cwd: root })
  for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (/\.[jt]s$/.test(file)) relink(join(dist, file))
  }
}
