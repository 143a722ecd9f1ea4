import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { InputError } from './document/error.js'
import { load } from './document/load.js'
import { generate } from './generate.js'
import { installation } from './installation.js'
import { printable } from './module/text.js'
import { isCurrent, save } from './output.js'
import { countInexact, reportLines } from './report.js'

const help = `Usage: reqbind generate <document> --out <file> [options]

Writes a typed API from an OpenAPI 3.0 or 3.1 document in JSON or YAML,
and lists the places that it cannot say exactly.

  -o, --out <file>    the TypeScript module to write
      --only <names>  only the operations with these tags or operationIds, separated by commas
      --check         write nothing, and fail if the file is out of date
      --strict        write nothing and fail, unless all operations are exact
  -h, --help          show this text
  -v, --version       show the version`

const options = {
  out: { type: 'string', short: 'o' },
  only: { type: 'string', multiple: true },
  check: { type: 'boolean' },
  strict: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

export interface Outcome {
  readonly status: 0 | 1 | 2
  readonly lines: readonly string[]
  /** One line, for the standard error. */
  readonly error?: string
}

const misuse = (reason: string): Outcome => ({
  status: 2,
  lines: [],
  error: printable(`${reason}; see reqbind --help`),
})

interface Flags {
  only?: string[] | undefined
  check?: boolean | undefined
  strict?: boolean | undefined
}

function generateFile(path: string, out: string, flags: Flags): Outcome {
  const only = flags.only?.flatMap((names) => names.split(',')).map((name) => name.trim())
  const { text, operations, inexact } = generate(load(path), { core: installation().core, only })
  const lines = reportLines(inexact, operations.length)
  if (flags.strict && countInexact(inexact) > 0) return { status: 1, lines }
  if (!flags.check) save(out, text)
  else if (!isCurrent(out, text))
    return { status: 1, lines, error: printable(`${out}: it is out of date; run the command without --check`) }
  return { status: 0, lines }
}

export function run(args: string[]): Outcome {
  let parsed: ReturnType<typeof parseArgs<{ options: typeof options; allowPositionals: true }>>
  try {
    parsed = parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    return misuse((error as Error).message.replace(/\.\s.*/s, ''))
  }
  const { values, positionals } = parsed
  if (values.help) return { status: 0, lines: [help] }
  if (values.version) return { status: 0, lines: [installation().version] }
  const [command, path, ...more] = positionals
  if (command !== 'generate') return misuse(command === undefined ? 'Name a command' : `Unknown command '${command}'`)
  if (!path || more.length > 0) return misuse('Name one document')
  if (!values.out) return misuse('Name the file to write with --out')
  if (resolve(values.out) === resolve(path)) return misuse('--out names the document itself')
  try {
    return generateFile(path, values.out, values)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { status: 1, lines: [], error: printable(`${error.message.startsWith('#') ? path : ''}${error.message}`) }
  }
}
