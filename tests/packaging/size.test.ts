import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { describe, expect, it } from 'vitest'

/** Bytes of the minified, gzipped Worker below. It guards against growth. */
const sizeCeiling = 82_500

const worker = `
import { define, t } from '@reqbind/core'
const Input = define({ page: t.int('query=page;default=1') })
export default { fetch: async (request) => Response.json(await Input.decode(request)) }
`

const optionalParts = {
  XML: /parse-xml|core\/dist\/xml\//,
  OpenAPI: /core\/dist\/openapi\//,
  Node: /^node:|core\/dist\/(?:node|adapter)\//,
}

/** Bundles the built packages, as a user's bundler would. */
async function bundle(contents: string) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['node:*'],
    tsconfigRaw: {},
    metafile: true,
    write: false,
  })
  const [{ inputs, imports }] = Object.values(metafile.outputs)
  const modules = [...Object.keys(inputs), ...imports.map(({ path }) => path)]
  const parts = Object.keys(optionalParts).filter((part) => modules.some((path) => optionalParts[part].test(path)))
  return { parts, size: gzipSync(outputFiles[0].contents, { level: 9 }).length }
}

describe('a minified Worker that imports define and t', () => {
  it(`is at most ${sizeCeiling} bytes gzipped`, async () => {
    expect((await bundle(worker)).size).toBeLessThanOrEqual(sizeCeiling)
  })

  it.each([
    ['nothing else', '', []],
    ['/xml', "export * from '@reqbind/core/xml'", ['XML']],
    ['/openapi', "export * from '@reqbind/core/openapi'", ['OpenAPI']],
    ['/node', "export * from '@reqbind/core/node'", ['Node']],
  ])('holds XML, OpenAPI or Node code only on request: %s', async (_, extra, parts) => {
    expect((await bundle(worker + extra)).parts).toEqual(parts)
  })
})
