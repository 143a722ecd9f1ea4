import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const bundle = await build({
  entryPoints: [fileURLToPath(new URL('client-entry.mjs', import.meta.url))],
  bundle: true,
  minify: true,
  platform: 'browser',
  write: false,
})

/**
 * Gives a page the globals of client-entry.mjs.
 *
 * @param {import('playwright-core').Page} page
 */
export const addClient = (page) => page.addScriptTag({ content: bundle.outputFiles[0]?.text ?? '' })
