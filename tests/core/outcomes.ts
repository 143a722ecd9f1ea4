import { expect, test } from 'vitest'

export const get = (query, headers = {}) => ({
  method: 'GET',
  url: query.startsWith('/') ? query : `/?${query}`,
  header: (name) => headers[name],
})

export const post = (type, body, { url = '/', method = 'POST', headers = {} } = {}) => ({
  method,
  url,
  header: (name) => ({ 'content-type': type, ...headers })[name],
  body: typeof body === 'string' ? new TextEncoder().encode(body) : body,
})
export const json = (body, more) => post('application/json', body, more)
export const form = (body, more) => post('application/x-www-form-urlencoded', body, more)

/** Each part is the rest of its Content-Disposition, with any further headers, and its content. */
export function multipart(...parts) {
  const pieces = parts.flatMap(([headers, content]) => [
    `--B\r\nContent-Disposition: form-data; ${headers}\r\n\r\n`,
    content,
    '\r\n',
  ])
  return post('multipart/form-data; boundary=B', Buffer.concat([...pieces, '--B--'].map((piece) => Buffer.from(piece))))
}

/** The same request, with its body arriving in chunks. */
export const streamed = (request, size = 7) => ({
  ...request,
  body: (async function* () {
    for (let at = 0; at < request.body.length; at += size) yield request.body.subarray(at, at + size)
  })(),
})

class Issues {
  constructor(wanted) {
    const matcher = ([member, want]) => [member, want instanceof RegExp ? expect.stringMatching(want) : want]
    this.wanted = wanted.map((issue) =>
      typeof issue === 'string' ? { code: issue } : Object.fromEntries(Object.entries(issue).map(matcher)),
    )
  }
}

/** Exactly these issues: each a code, or some of an issue's members. */
export const issues = (...wanted) => new Issues(wanted)

export function expectOutcome(result, expected) {
  if (!(expected instanceof Issues))
    return expect(result.ok ? result.value : result.error.issues).toStrictEqual(expected)
  const found = result.ok ? [result] : result.error.issues
  const picked = found.map((issue, at) =>
    Object.fromEntries(Object.keys(expected.wanted[at] ?? issue).map((member) => [member, issue[member]])),
  )
  return expect(
    picked,
    JSON.stringify(found, (_, value) => (typeof value === 'bigint' ? `${value}` : value)),
  ).toEqual(expected.wanted)
}

/** One test for each row of a request, or a query string, and its value or issues. */
export function decodes(title, binding, rows, options) {
  for (const [given, expected] of rows) {
    const request = typeof given === 'string' ? get(given) : given
    const body =
      request.body instanceof Uint8Array ? JSON.stringify(Buffer.from(request.body).toString().slice(0, 90)) : ''
    test(`${title}: ${request.url.slice(0, 80)} ${body}`, async () => {
      expectOutcome(await binding.safeDecode(request, options), expected)
      if (body) expectOutcome(await binding.safeDecode(streamed(request), options), expected)
    })
  }
}
