import { hasNoBody, type Outputs } from '../api/outputs.js'
import { BindError } from '../errors/bind-error.js'
import type { Issue } from '../errors/issue.js'
import { matchesMediaType, parseParameterized, splitList } from '../http/header-values.js'
import { isObject } from '../http/objects.js'
import type { RequestSource } from '../http/source.js'

/** A reply that is ready to send. Names are in lower case, and only `set-cookie` comes more than once. */
export interface WrittenReply {
  readonly status: number
  readonly headers: [name: string, value: string][]
  readonly body: string | Uint8Array | Blob | undefined
}

/** How much a client wants a media type, by the most exact range of its Accept that has it. */
function qualityOf(accept: string, type: string): number {
  const ranges = splitList(accept, ',').map((range) => parseParameterized(range))
  const [range] = ranges
    .filter(({ essence }) => matchesMediaType(type, essence))
    .sort((a, b) => a.essence.split('*').length - b.essence.split('*').length)
  return range ? Number(range.parameters.get('q') ?? 1) || 0 : 0
}

/** A framework may show this message to the client, so it has the declared path alone, and nothing of the data. */
function unfit(name: string, status: number, error: BindError): Error {
  const place = ({ field, code, expected }: Issue): string =>
    `${field.replace(/\[(?!\d+\]).*/s, '[*]')} (${expected ? `expected ${expected}` : code})`
  const message = `The ${status} reply of ${name} does not fit its output: ${error.issues.slice(0, 5).map(place).join(', ')}`
  // Some frameworks send an error's own properties.
  return new Error(message, { cause: error })
}

/** Writes what a handler gave. It throws an `Error`, which is the server's fault, if that does not fit the outputs. */
export function writeReply(name: string, outputs: Outputs, answer: unknown, request: RequestSource): WrittenReply {
  if (!isObject(answer) || !Number.isInteger(answer.status))
    throw new TypeError(`The handler of ${name} must give { status, data }, or a Response`)
  const { status, data, headers: given } = answer as { status: number; data: unknown; headers?: HeadersInit }
  const output = status >= 200 && status < 600 ? outputs.for(status) : undefined
  if (!output)
    throw new TypeError(`The handler of ${name} gave the status ${status}, which its output does not declare`)
  let headers: WrittenReply['headers'] = given ? [...new Headers(given)] : []
  // The host frames what is sent. Only where a reply stands for another, which it does not carry, can a handler know the length.
  const isFraming = (header: string, hasBody: boolean): boolean =>
    header === 'transfer-encoding' ||
    (header === 'content-length' && (hasBody || !(status === 304 || request.method === 'HEAD')))
  if (!output.internals)
    return { status, headers: headers.filter(([each]) => !isFraming(each, false)), body: undefined }
  if (!output.isField && data !== undefined && !isObject(data))
    throw new TypeError(`The data of the ${status} reply of ${name} must be an object`)

  const prefer = <Choice extends { readonly mediaTypes: readonly string[] }>(choices: Choice[]): Choice | undefined => {
    if (choices.length < 2) return undefined
    headers.push(['vary', 'accept'])
    const accept = request.header('accept') ?? ''
    const qualities = choices.map(({ mediaTypes }) => Math.max(...mediaTypes.map((type) => qualityOf(accept, type))))
    return choices[qualities.indexOf(Math.max(...qualities))]
  }
  try {
    const [own, payload] = output.internals.encoder.reply(output.isField ? { data } : (data ?? {}), prefer)
    for (const [, header, text, isDefault] of own) {
      if (isDefault && headers.some(([each]) => each === header)) continue
      headers = [...headers.filter(([each]) => each !== header || header === 'set-cookie'), [header, text]]
    }
    const body = hasNoBody(status) ? undefined : payload?.content
    if (given || own.length > 0) headers = headers.filter(([each]) => !isFraming(each, body !== undefined))
    if (payload && body !== undefined && !headers.some(([each]) => each === 'content-type'))
      headers.push(['content-type', payload.type])
    return { status, headers: given ? [...new Headers(headers)] : headers, body }
  } catch (error) {
    throw error instanceof BindError ? unfit(name, status, error) : error
  }
}

/** A written reply as a Web `Response`. */
export function responseOf({ status, headers, body }: WrittenReply, isHead: boolean): Response {
  if (!isHead && !(body instanceof Blob))
    return new Response((body as BodyInit | undefined) ?? null, { status, headers })
  const size =
    body instanceof Blob ? body.size : typeof body === 'string' ? new TextEncoder().encode(body).length : body?.length
  const sized = new Headers(headers)
  if (size !== undefined) sized.set('content-length', `${size}`)
  return new Response(isHead ? null : (body as Blob).stream(), { status, headers: sized })
}
