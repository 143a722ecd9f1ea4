import { BindError, createBinder, define, t } from '@reqbind/core'
import * as onExpress from '@reqbind/express'
import reqbind from '@reqbind/fastify'
import { validator } from '@reqbind/hono'
import * as onKoa from '@reqbind/koa'
import fastify from 'fastify'
import { describe, expect, test } from 'vitest'
import { everyHost } from './rig/hosts.js'
import { exchange, outcome } from './rig/wire.js'

const binding = define({ page: t.int('query;default=1;min=1') })
const bad = { url: '/?page=0' }
const fault = new Error('The database is down')
const pause = () => new Promise((resolve) => setTimeout(resolve, 5))
const fail = (error: unknown) => {
  throw error
}

const withDirective = (decode) =>
  createBinder({ directives: { mine: { source: true, decode } } }).define({ got: t.string('mine') })

describe.each(everyHost)('$name', (host) => {
  test('the value is at inputOf and at the framework’s usual place', async () => {
    const see = ({ inputOf, input }) => [inputOf(binding), inputOf(binding) === input]
    expect(await outcome(host, { binding, see }, { url: '/?page=2' })).toEqual({ value: [{ page: 2 }, true] })
  })

  test('inputOf throws for a binding that did not run', async () => {
    const see = ({ inputOf }) => inputOf(define({ page: t.int('query') }))
    expect(await outcome(host, { binding, see })).toEqual({
      status: 500,
      caught: expect.stringContaining('this binding did not run on this request'),
    })
  })

  test('mounting something that is no binding fails before any request', async () => {
    const mount = async () => host.app({ binding: { page: t.int('query') } as never, handle: () => '' })
    await expect(mount).rejects.toThrow('Expected a binding made by define()')
  })

  test('a bad request gets the problem response, and the handler does not run', async () => {
    let runs = 0
    const route = { binding, handle: () => `${++runs}` }
    const { error } = await binding.safeDecode(new Request(`http://localhost${bad.url}`))
    expect(await exchange(host, route, bad)).toEqual({
      status: 422,
      type: 'application/problem+json',
      text: JSON.stringify(error),
    })
    expect(await exchange(host, route, { ...bad, method: 'HEAD' })).toMatchObject({ status: 422, text: '' })
    expect(runs).toBe(0)
  })

  test('a mounted router binds the parameters of its prefix and its own', async () => {
    const Member = define({ org: t.string('path'), id: t.int('path'), page: t.int('query') })
    const route = { binding: Member, prefix: '/orgs/:org', path: '/users/:id' }
    expect(await outcome(host, route, { url: '/orgs/a%20b/users/7?page=2' })).toEqual({
      value: { org: 'a b', id: 7, page: 2 },
    })
  })

  test.each([
    ['answers', (error, answer) => answer(418, error.issues[0].key), 418, 'page'],
    ['answers later', (error, answer) => pause().then(() => answer(418, `${error instanceof BindError}`)), 418, 'true'],
    ['throws the error', fail, 422, 'page must be at least 1'],
    ['rejects with the error', (error) => pause().then(() => fail(error)), 422, 'page must be at least 1'],
    ['throws another error', () => fail(fault), 500, fault.message],
    ['rejects with another error', () => Promise.reject(fault), 500, fault.message],
  ])('onError %s', async (_, onError, status, caught) => {
    expect(await outcome(host, { binding, onError }, bad)).toEqual({ status, caught })
  })

  test('the error has its status under both usual names', async () => {
    const onError = (error, answer) => answer(418, `${error.status} ${error.statusCode}`)
    expect(await outcome(host, { binding, onError }, bad)).toEqual({ status: 418, caught: '422 422' })
  })

  test('a BindError that onError throws keeps its status and message with no error handler', async () => {
    expect(await outcome(host, { binding, onError: fail, caught: undefined }, bad)).toSatisfy(
      (result) => result.status === 422 && JSON.stringify(result).includes('page must be at least 1'),
    )
  })

  test('another error that onError throws is a 500 with no error handler', async ({ onTestFinished }) => {
    const { error } = console
    onTestFinished(() => void Object.assign(console, { error }))
    console.error = () => {}
    const route = { binding, onError: () => fail(new Error('No template')), caught: undefined }
    expect(await outcome(host, route, bad)).toMatchObject({ status: 500 })
  })

  test.each([
    ['throws', () => fail(fault), fault.message],
    ['rejects with', () => Promise.reject(fault), fault.message],
    ['throws, if nothing,', () => fail(undefined), 'A directive threw undefined'],
    ['throws, if a word that Express acts on,', () => fail('route'), 'A directive threw route'],
  ])('what a directive %s reaches the app and not onError', async (_, decode, caught) => {
    const route = { binding: withDirective(decode), onError: (_error, answer) => answer(418, '') }
    expect(await outcome(host, route)).toEqual({ status: 500, caught })
  })

  test.each([
    ['the request-scoped data', (rt) => rt.read(rt.context.user), 'ada'],
    ['it after waiting too', (rt) => pause().then(() => rt.read(rt.context.user)), 'ada'],
    ['the whole raw URL', (rt) => rt.read(rt.request.url.replace(/^https?:\/\/[^/]+/, '')), '/v1/a?b=%41'],
    ['a header, by a name in any case', (rt) => rt.read(rt.request.header('X-Tag')), 'b'],
    ['the parameters', (rt) => rt.read(rt.request.params.name), 'a'],
  ])('a directive sees %s', async (_, decode, got) => {
    const route = { binding: withDirective(decode), prefix: '/v1', path: '/:name' }
    expect(await outcome(host, route, { url: '/v1/a?b=%41', headers: { 'x-tag': 'b' } })).toEqual({ value: { got } })
  })
})

describe.each([
  ['Express', (options) => onExpress.bind(binding, options)],
  ['Fastify', (options) => fastify().register(reqbind, options)],
  ['Koa', (options) => onKoa.bind(binding, options)],
  ['Hono', (options) => validator(binding, options)],
  ['Hono, with a target', (options) => validator('query', binding, options)],
])('the options on %s', (_, mount) => {
  test.each([
    [{ onError: null }, 'The option onError must be a function, or left out, not null'],
    [{ onError: 'throw' }, 'The option onError must be a function, or left out, not "throw"'],
    [{ uploads: '/tmp' }, 'The option uploads must be an object, such as { dir }, not "/tmp"'],
    [{ uploads: null }, 'The option uploads must be an object, such as { dir }, not null'],
    [{ uploads: { dir: ['a'] } }, "The option uploads.dir must be a folder's path, not an array"],
    [{ uploads: { graceMs: '10m' } }, 'uploads.graceMs must be a number of milliseconds, 0 or more, not "10m"'],
    [{ uploads: { graceMs: -1 } }, 'uploads.graceMs must be a number of milliseconds, 0 or more, not -1'],
  ])('%j are refused at set-up', async (options, message) => {
    await expect(async () => mount(options)).rejects.toThrow(message)
  })

  test('may each be undefined', async () => {
    expect(await mount({ onError: undefined, uploads: { dir: undefined, graceMs: undefined } })).toBeDefined()
  })
})

test.each([onExpress.bind, onKoa.bind, validator])('an error handler in place of the options is refused', (mount) => {
  expect(() => mount(binding, fail)).toThrow('The options must be an object, such as { onError }, not a function')
})
