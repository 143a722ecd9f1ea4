/** A mistake in how a command was run, which is told in one line with no stack. */
export class UsageError extends Error {}

export const host = '127.0.0.1'

export const frameworks = ['express', 'fastify', 'koa', 'hono'] as const
export type Framework = (typeof frameworks)[number]

export function frameworkOf(args: readonly string[]): Framework {
  const name = args.join(' ') || 'fastify'
  const framework = frameworks.find((each) => each === name.toLowerCase())
  if (!framework) throw new UsageError(`Unknown framework "${name}". Name one of: ${frameworks.join(', ')}.`)
  return framework
}

export function portOf(text: string | undefined): number {
  if (!text) return 3000
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text)
  throw new UsageError(`PORT must be a number from 0 to 65535, not "${text}".`)
}

export function reportUsage(error: unknown): void {
  if (!(error instanceof UsageError)) throw error
  console.error(error.message)
  process.exitCode = 1
}
