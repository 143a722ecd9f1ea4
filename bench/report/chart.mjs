import { times } from './figures.mjs'

/** @typedef {import('../race/outcome.mjs').Outcome} Outcome */

const [width, left, right, top, rowHeight] = [860, 270, 790, 84, 36]
const colours = { ahead: '#2da44e', behind: '#e5772e' }

// It paints its own background, since the page around it may not follow the reader's colour scheme.
const style = `
  svg { --paper: #fff; --ink: #1f2328; --faint: #59636e; --grid: #d1d9e0 }
  @media (prefers-color-scheme: dark) { svg { --paper: #0d1117; --ink: #f0f6fc; --faint: #9198a1; --grid: #3d444d } }
  text { font: 13px system-ui, sans-serif; fill: var(--ink) }
  .paper { fill: var(--paper) } .strong { font-weight: 600 } .faint { font-size: 11px; fill: var(--faint) }
  .grid { stroke: var(--grid) } .level { stroke: var(--faint); stroke-width: 1.5 }
  .lowest { stroke: var(--ink); stroke-width: 2.5 }`

/** @type {(x: number, y: number, words: string, className?: string, anchor?: string) => string} */
const label = (x, y, words, className = '', anchor = 'start') =>
  `<text x="${x}" y="${y}" class="${className}" text-anchor="${anchor}">${words}</text>`

/** @type {(x: number, y: number) => string} */
const lowestMark = (x, y) => `<path class="lowest" d="M${x} ${y - 12}v24"/>`

/** @type {(x: number, y: number, length: number, fill: string) => string} */
const bar = (x, y, length, fill) => `<rect x="${x}" y="${y - 8}" width="${length}" height="16" fill="${fill}"/>`

/** @type {[(x: number, y: number) => string, string][]} */
const legend = [
  [(x, y) => bar(x - 8, y, 16, colours.ahead), 'ahead'],
  [(x, y) => bar(x - 8, y, 16, colours.behind), 'behind'],
  [lowestMark, 'lowest of the processes'],
]

/**
 * One bar for each workload, on a linear scale from zero.
 * @param {Outcome[]} outcomes
 */
export function chartOf(outcomes) {
  const most = Math.ceil(Math.max(...outcomes.map(({ ratio }) => ratio)))
  const bottom = top + outcomes.length * rowHeight
  /** @param {number} ratio */
  const xOf = (ratio) => Math.round(left + (ratio / most) * (right - left))

  const grid = Array.from({ length: most + 1 }, (_, ratio) => [
    `<path class="${ratio === 1 ? 'level' : 'grid'}" d="M${xOf(ratio)} ${top}V${bottom}"/>`,
    label(xOf(ratio), bottom + 18, ratio === 1 ? '1x: level' : `${ratio}x`, 'faint', 'middle'),
  ])
  const rows = outcomes.map(({ title, fastest, ratio, lowest }, index) => {
    const y = top + (index + 0.5) * rowHeight
    const fill = ratio >= 1 ? colours.ahead : colours.behind
    return [
      label(left - 12, y - 2, title, '', 'end'),
      label(left - 12, y + 12, `against ${fastest.name}`, 'faint', 'end'),
      bar(left, y, xOf(ratio) - left, fill),
      lowestMark(xOf(lowest), y),
      label(width - 16, y + 5, times(ratio), 'strong', 'end'),
    ]
  })
  const key = legend.map(([mark, words], index) => {
    const x = 30 + index * 160
    return [mark(x, 64), label(x + 16, 68, words)]
  })
  const title = 'Speed of reqbind as a multiple of the fastest peer (longer is faster)'
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${bottom + 34}" viewBox="0 0 ${width} ${bottom + 34}" role="img">`,
    `<title>${title}</title>`,
    `<style>${style}\n</style>`,
    '<rect class="paper" width="100%" height="100%" rx="6"/>',
    label(20, 32, title, 'strong'),
    ...[...key, ...grid, ...rows].flat(),
    '</svg>\n',
  ].join('\n')
}
