import type { Output, Outputs } from '../api/outputs.js'
import type { Route } from '../api/route.js'
import { BindError, type Problem } from '../errors/bind-error.js'
import type { Issue } from '../errors/issue.js'
import { parseParameterized } from '../http/header-values.js'
import { isObject } from '../http/objects.js'

/**
 * A reply that the route does not declare: another status, or a body of another type.
 *
 * @example
 * try { await client.getPet({ id }) } catch (error) { if (error instanceof ReplyError) console.error(await error.response.text()) }
 */
export class ReplyError extends Error {
  override readonly name: string = 'ReplyError'
  /** Its body is still unread. */
  readonly response: Response
  /** What is wrong with the body or the headers; none for a status that is not declared. */
  readonly issues: readonly Issue[]

  constructor(message: string, response: Response, issues: readonly Issue[] = []) {
    super(message)
    this.response = response
    this.issues = issues
  }
}

async function dataOf({ internals, isField }: Output, response: Response, body: Uint8Array): Promise<unknown> {
  const header = (name: string): string | null => response.headers.get(name)
  // The body has been inflated on its way, whatever its headers still say.
  const outcome = await internals?.decoder.decode({ method: 'POST', url: '', header, parsed: { by: '', data: body } })
  return isField && !(outcome instanceof BindError) ? (outcome as { data: unknown }).data : outcome
}

function problemIn(body: Uint8Array): Problem | undefined {
  try {
    const problem = JSON.parse(new TextDecoder().decode(body))
    const isIssue = (issue: unknown): boolean =>
      isObject(issue) && ['code', 'field', 'source', 'key', 'message'].every((name) => typeof issue[name] === 'string')
    const isOurs =
      ['type', 'title', 'detail'].every((name) => typeof problem[name] === 'string') &&
      typeof problem.status === 'number'
    return isOurs && problem.errors.every(isIssue) ? problem : undefined
  } catch {
    return undefined
  }
}

const isRefusal = ({ input, security }: Route, status: number): boolean =>
  status === 401 ? Boolean(security?.length) : input !== undefined && [400, 413, 415, 422].includes(status)

/** Reads a response as the route's outputs say, or rejects with a `ReplyError`. */
export async function readReply(name: string, route: Route, outputs: Outputs, response: Response): Promise<object> {
  if (response.type === 'opaqueredirect')
    throw new ReplyError(
      `${name} got a redirect that it may not follow, and that a browser does not let it read`,
      response,
    )
  const { status, ok } = response
  const { essence } = parseParameterized(response.headers.get('content-type') ?? '')
  const output = outputs.for(status)
  const mayBeRefusal = output?.key !== `${status}` && isRefusal(route, status) && essence === 'application/problem+json'
  const what = `${name} got the status ${status}${essence && ` with ${essence.slice(0, 100)}`}`
  const undeclared = (): ReplyError => new ReplyError(`${what}, which its output does not declare`, response)
  if (!output && !mayBeRefusal) throw undeclared()

  const body = new Uint8Array(await response.clone().arrayBuffer())
  const problem = mayBeRefusal ? problemIn(body) : undefined
  if (!output && !problem) throw undeclared()
  const data = problem ?? (await dataOf(output as Output, response, body))
  if (data instanceof BindError)
    throw new ReplyError(`${what}, which does not fit its output: ${data.message}`, response, data.issues)
  return { status, ok, data, response }
}
