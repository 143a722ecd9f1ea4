import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

/** @param {string[]} path */
export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

/**
 * @typedef {object} Entry
 * @property {string} specifier What a user imports, such as `@reqbind/core/xml`.
 * @property {string} module Its path under the package's `src` and `dist`, with no extension.
 */

/**
 * @typedef {object} Package
 * @property {string} name
 * @property {string} folder Its name under `packages`.
 * @property {string} dir
 * @property {Record<string, any>} manifest
 * @property {Entry[]} entries
 */

/**
 * The published packages.
 *
 * @returns {Package[]}
 */
export function packages() {
  // A file manager, or a switch of branches, can leave other things there.
  const folders = readdirSync(join(root, 'packages')).filter((name) =>
    existsSync(join(root, 'packages', name, 'package.json')),
  )
  return folders.map((folder) => {
    const dir = join(root, 'packages', folder)
    const manifest = readJson(dir, 'package.json')
    const entries = Object.entries(manifest.exports)
      .filter(([subpath]) => subpath !== './package.json')
      .map(([subpath, target]) => ({
        specifier: manifest.name + subpath.slice(1),
        module: target.default.slice('./dist/'.length, -'.js'.length),
      }))
    return { name: manifest.name, folder, dir, manifest, entries }
  })
}
