import type { Flaw } from '../errors/flaw.js'
import type { Field } from '../fields/field.js'
import type { Incoming } from './incoming.js'

/** Names the real cause of a refused text, where a slip of the client's explains it: `passes` tests the mended text. */
export function withHint(
  flaw: Flaw,
  field: Field,
  text: string,
  state: Incoming,
  passes: (text: string) => boolean,
): Flaw {
  if (field.secret || !text.includes(' ')) return flaw
  const { source, sent } = state.origin ?? {}
  if (source === 'header') {
    const isDoubled = text.includes(', ') && passes(text.slice(0, text.indexOf(', ')))
    return isDoubled ? flaw.hinting('; it looks like the header was sent twice') : flaw
  }
  const isUrlencoded = source === 'query' || (typeof sent === 'object' && state.form?.areParts === false)
  const isLost = isUrlencoded && passes(text.replaceAll(' ', '+'))
  return isLost ? flaw.hinting('; a + is read as a space, so write it as %2B') : flaw
}
