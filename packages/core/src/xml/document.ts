import { parseXml, XmlElement, type XmlError } from '@rgrove/parse-xml'
import { malformed, Refusal } from '../errors/refusal.js'
import { wideTextHint } from '../http/charset.js'
import { type Limits, tooLarge } from '../http/limits.js'

/** The charset that a document names for itself, or that its first bytes give away. */
export function declaredCharset(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0 || bytes[1] === 0) return 'utf-16'
  const declared = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(
    String.fromCharCode(...bytes.subarray(0, 200)),
  )?.[1]
  // A declaration that could be read as ASCII is not UTF-16, whatever it says: .NET's StringWriter leaves such ones.
  return declared && /^utf-?16/i.test(declared) ? undefined : declared
}

const closers: Record<string, string> = { '<?': '?>', '<!--': '-->', '<![CDATA[': ']]>' }

/** The parser takes longer for each attribute that an element has already. */
const mostAttributes = 1000

/** How many attributes the tag has that starts at `at`, counted up to one too many. */
function attributesAt(text: string, at: number): number {
  let count = 0
  for (let next = at; next < text.length && count <= mostAttributes; next++) {
    const character = text[next]
    if (character === '>' || character === '<') break
    if (character !== '"' && character !== "'") continue
    count++
    // No value may hold a <, so the search never passes the next tag.
    do next++
    while (next < text.length && text[next] !== character && text[next] !== '<')
    if (text[next] !== character) break
  }
  return count
}

/** Refuses what must not reach the parser: entities, and more nodes than memory should hold. */
function screen(text: string, elements: number): void {
  const markup = /<(?:\?|!--|!\[CDATA\[|!DOCTYPE|(?!\/))/gi
  let count = 0
  for (let opener = markup.exec(text)?.[0]; opener; opener = markup.exec(text)?.[0]) {
    if (opener.toUpperCase() === '<!DOCTYPE') throw malformed('The body must not have a DOCTYPE')
    // A processing instruction becomes a node too, but the declaration does not.
    const isNode = opener === '<' || (opener === '<?' && markup.lastIndex > 2)
    if (isNode && ++count > elements) throw tooLarge('elements', elements)
    if (opener === '<' && attributesAt(text, markup.lastIndex) > mostAttributes) {
      const expected = `at most ${mostAttributes} attributes`
      throw new Refusal('too_large', `An XML element may have ${expected}`, { expected })
    }
    const closer = closers[opener]
    if (closer === undefined) continue
    const end = text.indexOf(closer, markup.lastIndex)
    if (end < 0) return
    markup.lastIndex = end
  }
}

export const elementsIn = (element: XmlElement): XmlElement[] =>
  element.children.filter((child) => child instanceof XmlElement)

export function parseDocument(text: string, { depth, elements }: Limits): XmlElement {
  screen(text, elements)
  let root: XmlElement
  try {
    // The parser would do this itself, but in quadratic time.
    root = parseXml(text.replace(/\r\n?/g, '\n')).root as XmlElement
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge('depth', depth)
    // The parser's message goes on to quote the document.
    const { message, line, column } = error as XmlError
    const reason = message.split(/: |\n| \(line | for element /, 1)[0]?.slice(0, 100)
    throw malformed(`The body is not valid XML at line ${line}, column ${column}: ${reason}${wideTextHint(text)}`)
  }
  for (let level = [root], reached = 1; level.length > 0; level = level.flatMap(elementsIn), reached++) {
    if (reached > depth) throw tooLarge('depth', depth)
  }
  return root
}
