import { define, t } from '@reqbind/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { conforms } from './conforms.js'
import { bindingOf, printable } from './generate/binding.js'
import type { Declaration } from './generate/declarations.js'
import { rolled } from './generate/dice.js'
import { textOf } from './generate/texts.js'
import { anyType } from './generate/types.js'
import { attempt, outcome, source } from './requests.js'
import { patience, runs } from './runs.js'

const labels = ['', '0', '1', '4294967295', 'id', 'rows', 'length', 'toString', 'constructor', 'prototype', '__proto__']
const steps = textOf([...labels.flatMap((label) => [`[${label}]`, `.${label}`]), '[', ']', '%5B0%5D'], 4)

const nestedQueries = rolled((dice) => {
  const shape = anyType(dice, 'pairs', 3)
  const members = { f: { ...shape, tag: ['query', ...shape.tag] } }
  const declared: Declaration = {
    root: { type: 'group', tag: [], carrier: 'pairs', members },
    ...{ options: { strict: dice.oneIn(3) }, method: 'GET', path: '', twins: {} },
  }
  const query = dice.some(1, 4, () => `f${dice.draw(steps)}${dice.pick(['=1', '=1', '=', '', '=x'])}`).join('&')
  return printable({ ...declared, query }, query)
})

test('any nested keys give a BindError or a value of the declared type', patience, () => {
  const property = fc.asyncProperty(nestedQueries, async (example) => {
    const result = await attempt(bindingOf(example), source(`/?${example.query}`))
    if (result.ok) expect(result.value).toSatisfy((value) => conforms(example.root, value))
  })
  return fc.assert(property, runs(600))
})

const Order = define({ rows: t.array(t.object({ n: t.int(), by: t.record(t.int()) }), 'query') })

const spelledRows = rolled((dice) => {
  const step = (label: unknown) => dice.pick([`[${label}]`, `.${label}`, `%5B${label}%5d`])
  let index = -1
  const rows = dice.some(1, 12, (n) => ({ n, by: { 7: n } }))
  const pairs = rows.flatMap(({ n }) => {
    index += dice.pick([1, 2, 90, 1e9])
    return [`rows${step(index)}${step('n')}=${n}`, `rows${step(index)}${step('by')}${step(7)}=${n}`]
  })
  const shuffled = dice.some(pairs.length, pairs.length, () => pairs.splice(dice.below(pairs.length), 1))
  return { rows, query: shuffled.join('&') }
})

test('indexes give the order of rows, whatever their gaps, spelling and order on the wire', patience, () => {
  const property = fc.asyncProperty(spelledRows, async ({ rows, query }) => {
    expect(await outcome(Order, source(`/?${query}`))).toEqual({ rows })
  })
  return fc.assert(property, runs(200))
})
