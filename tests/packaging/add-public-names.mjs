// Adds new exports to the list of public names. It removes none: that breaks users, so it takes an edit by hand.
import { existsSync, writeFileSync } from 'node:fs'
import { readJson } from '../../tools/workspace.mjs'
import { listPath, publicNames } from './public-names.mjs'

/** @type {Record<string, string[]>} */
const list = existsSync(listPath) ? readJson(listPath) : {}
for (const [specifier, names] of Object.entries(publicNames())) {
  list[specifier] = [...new Set([...(list[specifier] ?? []), ...names])].sort()
}
writeFileSync(listPath, `${JSON.stringify(list, null, 2)}\n`)
