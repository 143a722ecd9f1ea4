import { BindError, createBinder, define, t } from '@reqbind/core'
import { describe, expect, test } from 'vitest'
import { hosts } from './rig/hosts.js'
import { listen, outcome, send } from './rig/wire.js'

const binding = define({ page: t.int('query;default=1;min=1') })
const bad = { url: '/?page=0' }
const fault = new Error('The database is down')
const pause = () => new Promise((resolve) => setTimeout(resolve, 5))
const fail = (error: unknown) => {
  throw error
}

const withDirective = (decode) =>
  createBinder({ directives: { mine: { source: true, decode } } }).define({ got: t.string('mine') })

describe.each(hosts)('$name', (host) => {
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
    const port = await listen(await host.app({ binding, handle: () => `${++runs}` }))
    const { error } = await binding.safeDecode(new Request(`http://localhost${bad.url}`))
    expect(await send(port, bad)).toEqual({
      status: 422,
      type: 'application/problem+json',
      text: JSON.stringify(error),
    })
    expect(await send(port, { ...bad, method: 'HEAD' })).toMatchObject({ status: 422, text: '' })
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
    ['the whole raw URL', (rt) => rt.read(rt.request.url.replace(/^http:\/\/[^/]+/, '')), '/v1/a?b=%41'],
    ['a header, by a name in any case', (rt) => rt.read(rt.request.header('Connection')), 'close'],
    ['the parameters', (rt) => rt.read(rt.request.params.name), 'a'],
  ])('a directive sees %s', async (_, decode, got) => {
    const route = { binding: withDirective(decode), prefix: '/v1', path: '/:name' }
    expect(await outcome(host, route, { url: '/v1/a?b=%41' })).toEqual({ value: { got } })
  })
})
