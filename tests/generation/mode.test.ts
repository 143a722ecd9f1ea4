import { define, t } from '@reqbind/core'
import { expect, inject, it, onTestFinished, vi } from 'vitest'

it('generates code in the one test project, and is refused in the other', () => {
  const outcomes = new Set()
  const watched = new Proxy(Function, {
    construct(target, args) {
      try {
        const compiled = new target(...args)
        outcomes.add('compiled')
        return compiled
      } catch (error) {
        outcomes.add(error.name)
        throw error
      }
    },
  })
  vi.stubGlobal('Function', watched)
  onTestFinished(() => void vi.unstubAllGlobals())

  expect(define({ page: t.int('query=page') }).parse('page=2')).toEqual({ page: 2 })
  expect([...outcomes]).toEqual([inject('generation')])
})
