import { define, t } from '@reqbind/core'
import { createHandler } from '@reqbind/core/server'
import { expect, test } from 'vitest'

const paths = ['/users/@me/{b}', '/users/{a}/posts', '/users/{a}/{b}', '/@me/x', '/@me/{b}', '/{a}/x']

const routeOf = (path) => ({
  method: 'GET',
  path,
  input: define(Object.fromEntries([...path.matchAll(/\{(\w)\}/g)].map(([, name]) => [name, t.string('path')]))),
  output: { 200: define({ path: t.string('json') }) },
})

test.each([
  ['/users/7/posts', '/users/{a}/posts'],
  ['/users/@me/7', '/users/@me/{b}'],
  ['/users/7/7', '/users/{a}/{b}'],
  ['/@me/x', '/@me/x'],
  ['/@me/y', '/@me/{b}'],
  ['/you/x', '/{a}/x'],
])('%s is served by the most exact route', async (url, path) => {
  const api = Object.fromEntries(paths.map((each) => [each, routeOf(each)]))
  const handlers = Object.fromEntries(paths.map((each) => [each, () => ({ status: 200, data: { path: each } })]))
  const response = await createHandler(api, handlers)(new Request(`http://localhost${url}`))
  expect(await response.json()).toEqual({ path })
})
