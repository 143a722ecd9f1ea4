import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { pack } from './tarballs.mjs'
import { packages, root } from './workspace.mjs'

const dir = join(root, 'tarballs')
rmSync(dir, { recursive: true, force: true })
console.log(pack(packages(), dir).join('\n'))
