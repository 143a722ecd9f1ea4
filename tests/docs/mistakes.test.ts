import { afterAll, describe, expect, test } from 'vitest'
import { examplesIn, shownBy } from './examples.js'
import { brokenLinksIn } from './links.js'
import { readPage } from './pages.js'
import { Project } from './project.js'
import { run } from './run.js'

describe('the checks on the docs, given a page of mistakes', () => {
  const page = readPage('tests/docs/mistakes.md')
  const examples = examplesIn(page)
  const project = new Project(examples)
  afterAll(() => project.remove())

  test('name the line that does not compile', { timeout: 120_000 }, () => {
    expect(project.compile()).toEqual([expect.stringMatching(/^tests\/docs\/mistakes\.md:9: .*'undefined'/s)])
  })

  test.each([
    ['a printed value', 1, ['{ page: 3 }'], ['{ page: 2 }']],
    ['a response', 2, ['goodbye'], ['hello']],
  ])('tell %s from the one shown', async (_, index, shown, real) => {
    const example = examples[index]
    expect(shownBy(example)).toEqual(shown)
    expect(await run(example, project.fileOf(example))).toEqual(real)
  })

  test('find the links that lead nowhere', () => {
    expect(brokenLinksIn(page)).toEqual(['missing.md', '../../README.md#missing', '#missing'])
  })
})
