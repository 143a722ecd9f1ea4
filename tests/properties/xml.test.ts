import { t } from '@reqbind/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readWithJsdom } from './dom.js'
import { binder } from './generate/binder.js'
import { textOf } from './generate/texts.js'
import { attempt, outcome, posted } from './requests.js'
import { patience, runs } from './runs.js'

const Note = binder.define({ note: t.object({ text: t.string(), title: t.string() }, 'body=xml') })

const characters = [..."a é😀\t\n\r>'", '\r\n', '&amp;', '&lt;', '&#13;', '&#x1F600;', '&quot;']
const markup = ['<![CDATA[<&\r\n]]>', '<!-- c -->', '<?pi x?>']
const mistakes = ['&', '<', '&nbsp;', '&#0;', '&#xD800;', '\x01', ']]>', '<!--', '</text>', '<!DOCTYPE a>']
const mostlyRight = (right: string[]) => textOf([...right, ...right, ...right, ...mistakes], 4)

test('text and attributes are read as jsdom reads them, and what it refuses is malformed', patience, () => {
  const property = fc.asyncProperty(
    mostlyRight([...characters, ...markup]),
    mostlyRight(characters),
    async (text, title) => {
      const document = `<note title="${title}"><text>${text}</text></note>`
      const root = readWithJsdom(document)
      const expected = root ? { note: { text: root.textContent, title: root.getAttribute('title') } } : 'malformed_body'
      expect(await outcome(Note, posted('application/xml', document))).toEqual(expected)
    },
  )
  return fc.assert(property, runs(300))
})

test('a DOCTYPE is malformed, whatever comes before it', patience, () => {
  const prolog = textOf(['\n', '<!-- <a/> -->', '<!---->', '<!-->-->', '<!--->-->', '<?pi <a> ?>', '<?pi ??>'], 3)
  const doctype = fc.constantFrom('<!DOCTYPE note>', '<!DOCTYPE note [<!ENTITY a "b">]>')
  const property = fc.asyncProperty(prolog, doctype, async (before, declared) => {
    expect(await outcome(Note, posted('text/xml', `${before}<note/>`))).toEqual({ note: {} })
    expect(await outcome(Note, posted('text/xml', `${before}${declared}<note/>`))).toBe('malformed_body')
  })
  return fc.assert(property, runs(100))
})

test('no name of an element or attribute changes a prototype', patience, () => {
  const Open = binder.define({ any: t.unknown('body=xml'), typed: t.record(t.record(t.string()), 'body=xml') })
  const name = fc.constantFrom('a', '__proto__', 'constructor', 'prototype', 'x:__proto__')
  const property = fc.asyncProperty(name, name, name, async (outer, inner, attribute) => {
    const document = `<r><${outer} ${attribute}="1"><${inner}>1</${inner}></${outer}></r>`
    const result = await attempt(Open, posted('text/xml', document))
    expect(result.ok).toBe(!document.includes('__proto__'))
    if (result.ok) expect(result.value.any).toEqual({ [outer]: { [attribute]: '1', [inner]: '1' } })
  })
  return fc.assert(property, runs(100))
})
