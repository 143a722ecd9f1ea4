import { join } from 'node:path'
import { capture } from './commands.mjs'
import { root } from './workspace.mjs'

/** @param {import('./workspace.mjs').Package} pkg */
export const tarballName = ({ name, manifest }) => `${name.slice(1).replace('/', '-')}-${manifest.version}.tgz`

/**
 * Packs built packages into a folder, and gives the tarballs' paths. pnpm does it, since it turns `workspace:^` into a
 * version range and adds the repository's licence.
 *
 * @param {import('./workspace.mjs').Package[]} packages
 * @param {string} dir
 * @returns {string[]}
 */
export function pack(packages, dir) {
  const filters = packages.map(({ name }) => `--filter=${name}`)
  capture(process.execPath, ['tools/pnpm.mjs', ...filters, 'pack', '--pack-destination', dir], { cwd: root })
  return packages.map((pkg) => join(dir, tarballName(pkg)))
}
