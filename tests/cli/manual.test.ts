import { expect, it } from 'vitest'
import { blocksIn, readPage } from '../docs/pages.ts'
import { generateFrom } from './documents.ts'

it('the manual shows the module that its document gives', () => {
  const blocks = blocksIn(readPage('docs/generating.md'))
  const [document, example] = ['yaml', 'ts'].map((name) => blocks.find(({ language }) => language === name).code)
  expect(example.split('\n// Your own code')[0]).toBe(generateFrom({ 'openapi.yaml': document }).text)
})
