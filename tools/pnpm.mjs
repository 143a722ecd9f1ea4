// Runs the pinned pnpm through npx, so that a fresh clone needs nothing but Node and npm.

import { start } from './commands.mjs'
import { readJson, root } from './workspace.mjs'

const { packageManager } = readJson(root, 'package.json')
process.exitCode = start('npx', ['--yes', packageManager, ...process.argv.slice(2)])
