import { unsupported } from '../errors/refusal.js'
import type { Incoming } from '../reading/incoming.js'
import { charsetOf } from '../request/charset.js'
import { after, type Eventually } from '../request/eventually.js'
import { inForm, inWholeForm } from '../request/key-table.js'
import { uploadLimit } from '../request/limits.js'
import { Pairs } from '../request/pairs.js'
import { readMultipart } from './multipart.js'
import { addEntries, entriesOfParsed } from './parsed-form.js'

export const urlencodedType = 'application/x-www-form-urlencoded'
export const multipartType = 'multipart/form-data'

/** The pairs of the request's body, or null if it is empty or no form. */
export function readForm(incoming: Incoming): Eventually<Pairs | null> {
  const { scope } = incoming
  const body = incoming.body()
  const { parsed, type } = body
  const isMultipart = type.essence === multipartType
  if (!isMultipart && type.essence !== urlencodedType) return null

  const pairs = new Pairs(scope, inForm | inWholeForm)
  if (parsed && parsed.text === undefined && typeof parsed.data !== 'string') {
    if (isMultipart) body.checkDeclaredSize('upload', uploadLimit(scope.limits, incoming.options.files !== undefined))
    else body.checkDeclaredSize('body', scope.limits.body)
    return after(parsed.data, (data) => addEntries(pairs, entriesOfParsed(data, parsed.by, pairs), incoming.mayWait))
  }
  if (isMultipart) return readMultipart(incoming, pairs)
  return after(body.text(), (text) => {
    if (text === undefined) return null
    // curl -d, wget and urllib give any body this type. No form starts so, and as one its data would just be ignored.
    if (scope.takesJson && /^\s*(?:\[\s*)?\{\s*"/.test(text))
      throw unsupported(
        'The body looks like JSON, so send it with the Content-Type application/json',
        'application/json',
      )
    // Escapes in a UTF-16 form stand for UTF-8, as browsers write them.
    return pairs.scan(text, 0, text.length, charsetOf(body.charset) === 'Latin-1' ? 'Latin-1' : 'UTF-8')
  })
}
