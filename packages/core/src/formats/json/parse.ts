import { has } from '../../fields/facts.js'
import type { Field } from '../../fields/field.js'
import { generateObjectReader, smallText } from './generate.js'
import { type Outline, outlineOf } from './outline.js'
import { JsonReader } from './reader.js'

/** Generates the code for all the objects that may be read below a place, and says whether there is any. */
function hasCode(root: Outline, isEager: boolean): boolean {
  const reached = new Set([root])
  for (const outline of reached) {
    if (outline.isOpen) continue
    if (outline.takesObject) outline.readObject ??= generateObjectReader(outline)
    if (outline.readObject && !isEager) return true
    if (reached.size > 1000 || (outline.readObject === null && !outline.hasRest && !isEager)) break
    if (outline.takesList) reached.add(outline.item)
    if (outline.hasRest) reached.add(outline.rest)
    for (const position of outline.names.keys()) reached.add(outline.member(position))
  }
  return [...reached].some(({ readObject }) => readObject)
}

/**
 * The function gives the data that some fields read from a text.
 * `sent` is its UTF-8, if that is at hand. It throws `NotJson`, or a `Refusal` for a limit.
 * `isContested` says that the fields are being tried as part of a union's option.
 */
export function jsonParser(
  fields: readonly Field[],
  isContested = false,
): (text: string, source: string | undefined, sent?: Uint8Array) => unknown {
  const { settings } = fields[0] as Field
  const outline = outlineOf(fields, isContested)
  const isExact = fields.some((field) => has(field, 'exact'))
  // With no generated code, the engine's own parser is the quicker.
  const prefersNative = !(settings.generateCode && hasCode(outline, settings.isEager))
  return (text, source, sent) => {
    if (prefersNative && text.length < smallText && !(isExact && /\d{15}|\d[eE.]\+?\d/.test(text))) {
      try {
        return JSON.parse(text)
      } catch {
        // The engine's message may quote the text, and need not say where the fault is.
      }
    }
    return new JsonReader(text, sent ?? new TextEncoder().encode(text), settings, source).document(outline)
  }
}
