import { describe, expect, it } from 'vitest'
import { readJson } from '../../tools/workspace.mjs'
import { listPath, publicNames } from './public-names.mjs'

const flat = (names: object) =>
  Object.entries(names).flatMap(([entry, list]) => list.map((name) => `${entry}: ${name}`))

describe('public names', () => {
  const listed = flat(readJson(listPath))
  const exported = flat(publicNames())

  it('are never removed', () => {
    expect(listed.filter((name) => !exported.includes(name))).toEqual([])
  })

  it('are all listed; `npm run names` adds new ones', () => {
    expect(exported.filter((name) => !listed.includes(name))).toEqual([])
  })
})
