import { afterAll, describe, expect, test } from 'vitest'
import { examplesIn, serversFor, shownBy } from './examples.js'
import { brokenLinksIn, relativeLinksIn } from './links.js'
import { readPage, readPages } from './pages.js'
import { Project } from './project.js'
import { run } from './run.js'

const pages = readPages()

describe('the examples in the docs', () => {
  const examples = pages.flatMap(examplesIn)
  const project = new Project(examples)
  afterAll(() => project.remove())

  test('compile in strict mode', { timeout: 120_000 }, () => {
    expect(project.compile()).toEqual([])
  })

  const withResults = examples.filter((example) => shownBy(example).length > 0 || example.code.includes('console.log('))
  test.each(withResults.map((example) => [`${example.page}:${example.line}`, example] as const))(
    '%s gives the results shown',
    async (_, example) => {
      const servers = serversFor(example, examples).map((server) => [project.fileOf(server)])
      for (const before of servers.length > 0 ? servers : [[]]) {
        expect(await run(example, ...before, project.fileOf(example))).toEqual(shownBy(example))
      }
    },
  )
})

describe('the links in the docs', () => {
  test.each(pages.map((page) => [page.path, page] as const))('%s leads to files and headings that exist', (_, page) => {
    expect(brokenLinksIn(page)).toEqual([])
  })

  test('the README leads to every page of the manual', () => {
    const manual = pages.map(({ path }) => path).filter((path) => path.startsWith('docs/'))
    expect(relativeLinksIn(readPage('README.md'))).toEqual(expect.arrayContaining(manual))
  })
})
