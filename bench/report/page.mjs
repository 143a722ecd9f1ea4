import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus, totalmem } from 'node:os'

/** @type {(header: string[], rows: string[][]) => string} */
export const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

export const hardware = () =>
  `Measured on ${cpus()[0]?.model.trim() ?? 'an unknown processor'}, ${availableParallelism()} cores, ` +
  `${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform} ${process.arch}, Node ${process.versions.node}.`

/**
 * The installed version of each package, as a list for a sentence.
 * @type {(names: string[]) => string}
 */
export const versionsOf = (names) =>
  names
    .map((name) => {
      const manifest = readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), 'utf8')
      return `${name} ${JSON.parse(manifest).version}`
    })
    .join(', ')

/**
 * Replaces what is between a section's markers in a page.
 * @type {(name: string, paragraphs: string[], path?: string) => void}
 */
export function writeSection(name, paragraphs, path = 'docs/performance.md') {
  const page = new URL(`../../${path}`, import.meta.url)
  const text = readFileSync(page, 'utf8')
  const [open, close] = [`<!-- ${name}:start -->`, `<!-- ${name}:end -->`]
  const [start, end] = [text.indexOf(open), text.indexOf(close)]
  if (start < 0 || end < start) throw new Error(`${path} needs the markers ${open} and ${close}`)
  writeFileSync(page, [text.slice(0, start) + open, ...paragraphs, text.slice(end)].join('\n\n'))
}
