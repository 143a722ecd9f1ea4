import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root: string = fileURLToPath(new URL('../..', import.meta.url))

export interface Page {
  /** From the repository's root, with forward slashes. */
  path: string
  text: string
}

export interface Block {
  language: string
  /** The line of the opening fence. */
  line: number
  code: string
}

const namesIn = (folder: string): string[] => readdirSync(join(root, folder)).sort()

export const readPage = (path: string): Page => ({
  path,
  text: readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n'),
})

/** The READMEs and the manual. */
export function readPages(): Page[] {
  const folders = ['packages', 'examples'].flatMap((top) => [top, ...namesIn(top).map((name) => `${top}/${name}`)])
  const readmes = ['README.md', ...folders.map((folder) => `${folder}/README.md`)]
  const manual = namesIn('docs').map((name) => `docs/${name}`)
  return [...readmes, ...manual].filter((path) => path.endsWith('.md') && existsSync(join(root, path))).map(readPage)
}

const fenced = /^( *)```(\w*).*\n([\s\S]*?)^\1```$/gm

export function blocksIn({ text }: Page): Block[] {
  return [...text.matchAll(fenced)].map(({ 2: language = '', 3: code = '', index }) => ({
    language,
    line: text.slice(0, index).split('\n').length,
    code,
  }))
}

export const proseIn = ({ text }: Page): string => text.replace(fenced, '')
