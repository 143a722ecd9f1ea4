import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { type Page, proseIn, readPage, root } from './pages.js'

/** The anchors that GitHub gives a page's headings. */
function anchorsIn(page: Page): string[] {
  return [...proseIn(page).matchAll(/^#+ (.*)/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  )
}

export function relativeLinksIn(page: Page): string[] {
  const prose = proseIn(page).replace(/`[^`\n]*`/g, '')
  return [...prose.matchAll(/\]\(([^)\s]+)\)/g)].map(([, link = '']) => link).filter((link) => !/^[a-z]+:/.test(link))
}

export function brokenLinksIn(page: Page): string[] {
  return relativeLinksIn(page).filter((link) => {
    const [file, anchor] = link.split('#')
    if (!file) return !anchorsIn(page).includes(anchor ?? '')
    const path = posix.join(posix.dirname(page.path), file)
    return !existsSync(join(root, path)) || (anchor !== undefined && !anchorsIn(readPage(path)).includes(anchor))
  })
}
