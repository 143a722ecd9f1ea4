import { spawnSync } from 'node:child_process'

/** No tool that the project starts reports usage or looks for updates. */
const quiet = {
  DO_NOT_TRACK: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  DENO_NO_UPDATE_CHECK: '1',
  BUN_ENABLE_CRASH_REPORTING: '0',
  SCARF_ANALYTICS: 'false',
  npm_config_update_notifier: 'false',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
}

/**
 * The environment for a child process.
 *
 * @param {Record<string, string>} [extra]
 * @returns {NodeJS.ProcessEnv}
 */
export const environment = (extra) => ({ ...process.env, ...quiet, ...extra })

/**
 * One line for cmd.exe. A plain name stays bare, since a batch file that is found on the PATH by a quoted name takes
 * the current folder for its own.
 *
 * @param {string} command
 * @param {string[]} args
 * @returns {string}
 */
export function windowsCommandLine(command, args) {
  // Backslashes before a quote would escape it.
  const quoted = (/** @type {string} */ word) => `"${word.replace(/\\+(?="|$)/g, '$&$&').replaceAll('"', '""')}"`
  return [/^[\w.-]+$/.test(command) ? command : quoted(command), ...args.map(quoted)].join(' ')
}

/** @typedef {{ cwd?: string, env?: Record<string, string> }} Options */

/**
 * @param {string} command
 * @param {string[]} args
 * @param {Options} options
 * @param {import('node:child_process').StdioOptions} stdio
 */
function spawn(command, args, { cwd, env }, stdio) {
  // On Windows, npm and the tools that it installs are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && command !== process.execPath
  const result = spawnSync(shell ? windowsCommandLine(command, args) : command, shell ? [] : args, {
    cwd,
    env: environment(env),
    stdio,
    shell,
    encoding: 'utf8',
  })
  if (result.error) throw result.error
  return result
}

/**
 * Runs a command on this terminal, and gives its exit code.
 *
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {number}
 */
export function start(command, args, options = {}) {
  return spawn(command, args, options, 'inherit').status ?? 1
}

/**
 * Runs a command, and gives what it printed. If it fails, the error holds all of its output.
 *
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {string}
 */
export function capture(command, args, options = {}) {
  const { status, signal, stdout, stderr } = spawn(command, args, options, ['ignore', 'pipe', 'pipe'])
  if (status !== 0)
    throw new Error(`${[command, ...args].join(' ')} ended with ${status ?? signal}\n${stdout}${stderr}`)
  return stdout
}
