import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { document } from './document.js'

interface Page {
  path: string
  type: string
  text: string
}

const { resolve } = createRequire(import.meta.url)

const html = (path: string, name: string): Page => ({
  path,
  type: 'text/html; charset=utf-8',
  text: readFileSync(new URL(`../public/${name}`, import.meta.url), 'utf8'),
})

const swaggerUi = (name: string, type: string): Page => ({
  path: `/docs/${name}`,
  type: `${type}; charset=utf-8`,
  text: readFileSync(resolve(`swagger-ui-dist/${name}`), 'utf8'),
})

/** All that is served beside the API. It comes from local files, so the pages need no network. */
export const pages: readonly Page[] = [
  html('/', 'docs.html'),
  html('/docs', 'docs.html'),
  html('/upload', 'upload.html'),
  swaggerUi('swagger-ui.css', 'text/css'),
  swaggerUi('swagger-ui-bundle.js', 'text/javascript'),
  { path: '/openapi.json', type: 'application/json; charset=utf-8', text: JSON.stringify(document, null, 2) },
]
