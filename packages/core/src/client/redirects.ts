const mostRedirects = 20

/**
 * Follows redirects as `fetch` does, which drops Authorization on the way to another origin but would pass on any other
 * header. `secrets` are dropped too. `first` gives the first request anew, since its body can be sent only once.
 */
export async function follow(
  first: () => Request,
  secrets: readonly string[],
  send: (request: Request) => Response | Promise<Response>,
): Promise<Response> {
  let request = first()
  const headers = new Headers(request.headers)
  let { method } = request
  for (let count = 0; ; count++) {
    const response = await send(request)
    const { status } = response
    const location = [301, 302, 303, 307, 308].includes(status) ? response.headers.get('location') : null
    if (location === null) return response
    await response.body?.cancel()
    const url = new URL(location, request.url)
    if (count === mostRedirects || !/^https?:$/.test(url.protocol))
      throw new TypeError('The redirects do not end at an HTTP URL')
    if (url.origin !== new URL(request.url).origin)
      for (const name of [...secrets, 'authorization', 'proxy-authorization', 'cookie']) headers.delete(name)
    if ((status === 303 && method !== 'HEAD') || (status < 303 && method === 'POST')) method = 'GET'
    const hasBody = method !== 'GET' && method !== 'HEAD'
    const again = first()
    const type = hasBody && again.headers.get('content-type')
    if (type) headers.set('content-type', type)
    else headers.delete('content-type')
    request = new Request(url, {
      method,
      headers,
      body: hasBody && again.body ? await again.blob() : null,
      redirect: 'manual',
      signal: again.signal,
    })
  }
}
