/** The request of a curl line, sent to `port`. It knows the few options that the docs use, so that tests need no curl. */
export function requestOf(command: string, port: number): Request {
  const [program, ...words] = [...command.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word)
  if (program !== 'curl') throw new Error(`Only curl lines can be run: ${command}`)
  const headers = new Headers()
  let method: string | undefined
  let body: string | undefined
  let path: string | undefined
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === '-X') method = words.shift()
    else if (word === '-d') body = words.shift()
    else if (word === '-H') headers.append(...((words.shift() ?? '').split(/: (.*)/, 2) as [string, string]))
    else if (word.startsWith('127.0.0.1:3000/')) path = word.slice(word.indexOf('/'))
    else throw new Error(`${word} is neither -X, -d, -H nor a URL on 127.0.0.1:3000`)
  }
  if (body !== undefined && !headers.has('content-type'))
    headers.set('content-type', 'application/x-www-form-urlencoded')
  method ??= body === undefined ? 'GET' : 'POST'
  return new Request(`http://127.0.0.1:${port}${path}`, { method, headers, body: body ?? null })
}
