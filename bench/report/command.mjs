import { parseArgs } from 'node:util'

/** @type {(message: string) => never} */
export function refuse(message) {
  console.error(message)
  process.exit(2)
}

/**
 * Reads the command line, and refuses any flag or name that is not listed.
 * @param {string[]} flags
 * @param {string[]} [names]
 * @returns {{ values: Record<string, string | boolean | undefined>, positionals: string[] }}
 */
export function readCommand(flags, names = []) {
  const { values, positionals } = parseArgs({ strict: false })
  const unknown = [
    ...Object.keys(values).flatMap((flag) => (flags.includes(flag) ? [] : `--${flag}`)),
    ...positionals.filter((name) => !names.includes(name)),
  ]
  const choices = [...names, ...flags.map((flag) => `--${flag}`)]
  if (unknown.length > 0) refuse(`Unknown argument ${unknown[0]}. Choose from: ${choices.join(' ')}`)
  return { values, positionals }
}
