import { blocksIn, type Page } from './pages.js'

/** A `ts` block, which is a whole module, and the results that its page shows for it. */
export interface Example {
  page: string
  line: number
  code: string
  /** From a first line such as `// api.ts`. Other examples import it by this name. */
  fileName: string | undefined
  /** One for each `console.log` that runs: a `// => …` comment, continued on lines that start with `//    `. */
  printed: string[]
  /** From the `console` block that follows a server: each `$ curl …` line, and the response body below it. */
  calls: { command: string; body: string }[]
}

function printedIn(code: string): string[] {
  return [...code.matchAll(/\/\/ => (.*(?:\n *\/\/ {4}.*)*)/g)].map(([, result = '']) =>
    result.replace(/\n *\/\//g, ''),
  )
}

function callsIn(session: string): Example['calls'] {
  return session
    .split(/^\$ /m)
    .slice(1)
    .map((call) => {
      const [command = '', ...body] = call.replaceAll('\\\n', '').split('\n')
      return { command, body: body.join('\n') }
    })
}

export function examplesIn(page: Page): Example[] {
  return blocksIn(page).flatMap(({ language, line, code }, index, blocks) => {
    if (language !== 'ts' && language !== 'typescript') return []
    const next = blocks[index + 1]
    const calls = next?.language === 'console' ? callsIn(next.code) : []
    return {
      page: page.path,
      line,
      code,
      fileName: /^\/\/ ([\w-]+\.ts)\n/.exec(code)?.[1],
      printed: printedIn(code),
      calls,
    }
  })
}

const listens = ({ code }: Example): boolean => /\b(?:listen|serve)\(.*\b3000\b/.test(code)

/** The servers of its page, for an example that calls a server and starts none. */
export const serversFor = (example: Example, all: readonly Example[]): Example[] =>
  example.code.includes('http://127.0.0.1:3000') && !listens(example)
    ? all.filter((other) => other.page === example.page && listens(other))
    : []

/** Where a line is wrapped does not count. */
export const unwrapped = (text: string): string => text.trim().replace(/\s+/g, ' ')

export const shownBy = ({ printed, calls }: Example): string[] =>
  [...printed, ...calls.map(({ body }) => body)].map(unwrapped)
