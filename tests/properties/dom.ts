import { JSDOM } from 'jsdom'

const parser = new new JSDOM().window.DOMParser()

/** The root of a document as jsdom reads it; undefined if it is not well-formed. */
export function readWithJsdom(text: string): Element | undefined {
  const root = parser.parseFromString(text, 'application/xml').documentElement
  return root.localName === 'parsererror' ? undefined : root
}
