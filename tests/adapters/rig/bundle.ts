import { type BuildOptions, build } from 'esbuild'
import config from '../../../vitest.config.js'

/** Bundles a script with the packages' sources, as the tests see them. */
export async function bundle(contents: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    plugins: [
      {
        name: 'sources',
        setup(plugin) {
          for (const { find, replacement } of config.resolve.alias) {
            plugin.onResolve({ filter: find }, ({ path }) => ({ path: path.replace(find, replacement) }))
          }
        },
      },
    ],
    ...options,
    write: false,
  })
  return outputFiles[0].text
}
