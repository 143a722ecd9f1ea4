import { lostBy, unsupported } from '../errors/refusal.js'
import { has } from '../fields/facts.js'
import type { Body } from '../http/body.js'
import { charsetOf, escapesIn, knownCharset, markOf } from '../http/charset.js'
import { after, type Eventually } from '../http/eventually.js'
import { uploadLimit } from '../http/limits.js'
import { escapedText } from '../http/percent.js'
import { inForm, inWholeForm } from '../pairs/key-table.js'
import { Pairs } from '../pairs/pairs.js'
import type { Incoming } from '../walk/incoming.js'
import { readMultipart } from './multipart.js'
import { addEntries, entriesOfParsed } from './parsed-form.js'

export const urlencodedType = 'application/x-www-form-urlencoded'
export const multipartType = 'multipart/form-data'

export const formTypes = {
  mediaTypes: [urlencodedType, multipartType],
  accepts: (essence: string): boolean => essence === urlencodedType || essence === multipartType,
}

/** A browser fills in a hidden input of this name with the charset that it used. */
const charsetField = /(?:^|&)_charset_=([\w.:-]{1,40})(?:&|$)/

/** In a legacy charset, bytes that a client left unescaped are read as its escapes are, once their charset is known. */
function textOf(body: Body): Eventually<string | undefined> {
  if (body.parsed || (knownCharset(body.charset) ?? 'UTF-8').startsWith('UTF-')) return body.text()
  return after(body.bytes(), (bytes) => (markOf(bytes) ? undefined : escapedText(bytes)) ?? body.text())
}

function readForm(incoming: Incoming): Eventually<Pairs | null> {
  const { settings, reads } = incoming
  const body = incoming.body()
  const { parsed, type } = body
  if (!formTypes.accepts(type.essence)) return null

  const pairs = new Pairs(settings, reads.keys, inForm | inWholeForm)
  pairs.areParts = type.essence === multipartType
  if (parsed && parsed.text === undefined && typeof parsed.data !== 'string') {
    if (pairs.areParts)
      body.checkDeclaredSize('upload', uploadLimit(settings.limits, incoming.options.files !== undefined))
    else body.checkDeclaredSize('body', settings.limits.body)
    if (parsed.by !== 'encode' && [...reads.bodyFields].some((field) => field.coder === 'raw' && has(field, 'raw')))
      throw lostBy(parsed.by, 'the bytes that coder=raw reads')
    return after(parsed.data, (data) => addEntries(pairs, entriesOfParsed(data, parsed.by, pairs), incoming.mayWait))
  }
  if (pairs.areParts) return readMultipart(incoming, pairs)
  return after(textOf(body), (text) => {
    if (text === undefined) return null
    // curl -d, wget and urllib give any body this type. No form starts so, and as one its data would just be ignored.
    if (reads.takesJson && /^\s*(?:\[\s*)?\{\s*"/.test(text))
      throw unsupported(
        'The body looks like JSON, so send it with the Content-Type application/json',
        'application/json',
      )
    const named = text.includes('_charset_=') ? charsetField.exec(text)?.[1] : undefined
    pairs.charset = escapesIn(charsetOf(body.ownCharset ?? named ?? body.charset))
    return pairs.scan(text, 0, text.length)
  })
}

/** The pairs of the request's body, or null if it is empty or no form. */
export function formOf(incoming: Incoming): Eventually<Pairs | null> {
  if (incoming.form !== undefined) return incoming.form
  const { method } = incoming.request
  return after(method === 'GET' || method === 'HEAD' ? null : readForm(incoming), (pairs) => {
    incoming.form = pairs
    return pairs
  })
}
