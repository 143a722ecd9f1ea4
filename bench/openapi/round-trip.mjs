// Sends each operation's requests and replies between the generated client and the served table.
import { inspect, isDeepStrictEqual } from 'node:util'
import { createClient } from '@reqbind/core/client'
import { strictly } from './differences.mjs'
import { at, escaped, operationsIn, referenceFor } from './reference.mjs'
import { followed, hasSpelling, isFlat, requestOf } from './requests.mjs'
import { binary, randomFrom, sample } from './samples.mjs'
import { serve } from './server.mjs'

/** @typedef {import('./reference.mjs').Schema} Schema */

const rounds = 3
const tries = 12

/** @type {(value: unknown) => Promise<unknown>} */
async function comparable(value) {
  if (value instanceof File) return { file: value.name, text: await value.text() }
  if (Array.isArray(value)) return Promise.all(value.map(comparable))
  if (Object(value) !== value || value instanceof Date || value instanceof Uint8Array) return value
  const entries = Object.entries(Object(value)).map(async ([key, member]) => [key, await comparable(member)])
  return Object.fromEntries(await Promise.all(entries))
}

/** @type {(what: string, sent: unknown, got: unknown) => Promise<void>} */
async function checkEqual(what, sent, got) {
  const both = [await comparable(sent), await comparable(got)]
  if (!isDeepStrictEqual(both[0], both[1]))
    throw new Error(
      `${what} changed: ${both.map((each) => inspect(each, { depth: 9, breakLength: Infinity })).join(' to ')}`,
    )
}

/** @type {(value: unknown) => number} */
const filesIn = (value) =>
  value instanceof File
    ? 1
    : typeof value === 'object'
      ? Object.values(value ?? {}).reduce((sum, each) => sum + filesIn(each), 0)
      : 0

/** @type {(value: any, type: string) => unknown} */
function withFiles(value, type) {
  if (value === binary) return new File([binary], 'a.bin', { type })
  return Array.isArray(value) ? value.map((each) => withFiles(each, type)) : value
}

/** Requests and replies made of values that Ajv finds good. */
class Samples {
  #random = randomFrom(2)
  #document
  #isGood

  /** @param {Schema} document */
  constructor(document) {
    this.#document = document
    this.#isGood = referenceFor(document, strictly)
  }

  /** @type {(pointer: string, suits?: (value: unknown) => boolean) => unknown} */
  #value(pointer, suits = () => true) {
    for (let count = 0; count < tries && at(this.#document, pointer); count++) {
      const value = sample(this.#document, at(this.#document, pointer), this.#random)
      if (value !== undefined && suits(value) && this.#isGood(pointer, value)) return value
    }
    return undefined
  }

  /** @type {(pointer: string, round: number) => Parameters<typeof requestOf>[3]} */
  #body(pointer, round) {
    const { content = {} } = at(this.#document, pointer) ?? {}
    const types = Object.keys(content).filter((type) => /json$|urlencoded$|form-data$/.test(type))
    const type = types[round % types.length]
    if (!type) return undefined
    const { encoding = {} } = content[type]
    const suits = (/** @type {any} */ value) => /json$/.test(type) || hasSpelling(value)
    const value = this.#value(`${pointer}/content/${escaped(type)}/schema`, suits)
    if (value === undefined || type !== 'multipart/form-data')
      return value === undefined ? value : { type, value, encoding }
    const members = Object.entries(Object(value)).map(([name, member]) => [
      name,
      withFiles(member, encoding[name]?.contentType?.split(',')[0].replace('*', 'png') ?? ''),
    ])
    return { type, value: Object.fromEntries(members), encoding }
  }

  /** @type {(pointer: string, origin: string, round: number) => Request | undefined} */
  request(pointer, origin, round) {
    const document = this.#document
    const [, , path = '', method = ''] = pointer.split('/')
    const pointers = [`#/paths/${path}`, pointer].flatMap((holder) =>
      Object.keys(at(document, holder).parameters ?? []).map((index) =>
        followed(document, `${holder}/parameters/${index}`),
      ),
    )
    /** @type {[Schema, unknown][]} */
    const parameters = []
    for (const own of new Map(
      pointers.map((each) => [`${at(document, each).in} ${at(document, each).name}`, each]),
    ).values()) {
      const parameter = at(document, own)
      const [type] = Object.keys(parameter.content ?? {})
      const suits = type || parameter.style === 'deepObject' ? hasSpelling : isFlat
      const value = this.#value(`${own}${type ? `/content/${escaped(type)}` : ''}/schema`, suits)
      if (value === undefined && parameter.required) return undefined
      if (value !== undefined && (parameter.required || round > 0)) parameters.push([parameter, value])
    }
    const holder = followed(document, `${pointer}/requestBody`)
    const body = /^(?:get|head)$/.test(method) ? undefined : this.#body(holder, round)
    if (!body && at(document, holder)?.required) return undefined
    return requestOf(
      `${origin}${path.replaceAll('~1', '/').replaceAll('~0', '~')}`,
      method.toUpperCase(),
      parameters,
      body,
    )
  }

  /** @type {(pointer: string, round: number) => Response | undefined} */
  reply(pointer, round) {
    const document = this.#document
    const statuses = Object.keys(at(document, pointer).responses ?? {}).filter((key) => /^[245]\d\d$/.test(key))
    const status = statuses[round % statuses.length]
    if (!status) return undefined
    const holder = followed(document, `${pointer}/responses/${status}`)
    const { content = {}, headers: declared = {} } = at(document, holder)
    const headers = new Headers()
    for (const name of Object.keys(declared)) {
      const value = this.#value(`${followed(document, `${holder}/headers/${escaped(name)}`)}/schema`, hasSpelling)
      if (value !== undefined) headers.set(name, String(value))
    }
    if (Object.keys(content).length === 0 || /^20[45]$/.test(status))
      return new Response(null, { status: Number(status), headers })
    const value = this.#value(`${holder}/content/application~1json/schema`)
    headers.set('content-type', 'application/json')
    return value === undefined ? undefined : new Response(JSON.stringify(value), { status: Number(status), headers })
  }
}

/**
 * A request that is written from the document gives the handler a value. The client sends that value, and the handler
 * must get it again. A reply goes the same way in the other direction.
 * @type {(document: Schema, module: import('./module.mjs').Module) => Promise<{ operations: number, requests: number, replies: number, failures: string[] }>}
 */
export async function roundTripOf(document, { url, unserved }) {
  const { api } = await import(url)
  const samples = new Samples(document)
  /** @type {{ name?: string, input?: any, answer?: unknown }} */
  let call = {}
  const server = await serve(api, (name, input) => {
    Object.assign(call, { name, input })
    return call.answer ?? new Response(null, { status: 204 })
  })
  const { credentials } = server
  /** @type {(request: Request) => Response | Promise<Response>} */
  let send = fetch
  const client = createClient(api, { baseUrl: server.url, credentials, fetch: (request) => send(request) })
  const found = { operations: 0, requests: 0, replies: 0, failures: /** @type {string[]} */ ([]) }

  /** @type {(name: string, request: Request, reply: Response | undefined) => Promise<void>} */
  async function exchange(name, request, reply) {
    const { input: binding, output, ...route } = api[name]
    const sentFiles = (await request.clone().text()).split('filename="a.bin"').length - 1
    const input = (await binding?.decode(request, { path: route.path.replace(/[?#].*/s, '') })) ?? {}
    if (filesIn(input) !== sentFiles) throw new Error(`of ${sentFiles} files, ${filesIn(input)} were read`)
    send = () => /** @type {Response} */ (reply)
    const expected = reply && (await client[name](input))
    call = { answer: expected && { status: expected.status, data: expected.data } }
    send = fetch
    const caller = expected
      ? client
      : createClient({ [name]: { ...route, input: binding } }, { baseUrl: server.url, credentials })
    const got = await caller[name](input)
    if (call.name !== name) throw new Error(`the status is ${got.status}, from ${call.name ?? 'no handler'}`)
    await checkEqual('the input', input, call.input)
    found.requests++
    if (!expected) return
    await checkEqual('the reply', call.answer, { status: got.status, data: got.data })
    found.replies++
  }

  const names = Object.keys(api)
  for (const [index, pointer] of operationsIn(document).entries()) {
    const [name = '', before] = [names[index], found.requests]
    for (let round = 0; round < rounds && !unserved.includes(pointer); round++) {
      const request = samples.request(pointer, server.url, round)
      if (!request) continue
      await exchange(name, request, samples.reply(pointer, round)).catch(async (error) =>
        found.failures.push(`${name}: ${error.message} ${(await error.response?.text()) ?? ''}`.slice(0, 900)),
      )
    }
    if (found.requests > before) found.operations++
  }
  server.close()
  return found
}
