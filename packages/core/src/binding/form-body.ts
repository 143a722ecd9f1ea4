import { multipartType, urlencodedType } from '../bodies/read-form.js'
import { holdsEscape } from '../http/part-headers.js'
import { type FormSink, PairKey, QuerySink, type SinkValue } from '../pairs/sinks.js'

export interface FormBody {
  type: string
  content: string | Blob
}

const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`

function headersOf(key: string, value: SinkValue): string {
  const disposition = `Content-Disposition: form-data; name=${quoted(key)}`
  if (!(value instanceof Blob)) return disposition
  const { name = '', type } = value
  const exact = holdsEscape(name) ? `; filename*=UTF-8''${encodeURIComponent(name).replaceAll("'", '%27')}` : ''
  return `${disposition}; filename=${quoted(name)}${exact}${type && `\r\nContent-Type: ${type}`}`
}

/** `FormData` would turn each line break into CRLF. A Blob keeps them, and leaves a file on disk unread. */
function multipart({ entries }: FormSink): FormBody {
  const random = crypto.getRandomValues(new Uint32Array(4))
  const boundary = `reqbind-${Array.from(random, (number) => number.toString(16).padStart(8, '0')).join('')}`
  const parts = entries.flatMap(([key, value]) => [`--${boundary}\r\n${headersOf(key, value)}\r\n\r\n`, value, '\r\n'])
  return {
    type: `${multipartType}; boundary=${boundary}`,
    content: new Blob([...(parts as BlobPart[]), `--${boundary}--\r\n`]),
  }
}

export const holdsFile = ({ entries }: FormSink): boolean => entries.some(([, value]) => value instanceof Blob)

export function formBody(form: FormSink, type: string | undefined): FormBody {
  if (holdsFile(form) || type === multipartType) return multipart(form)
  const pairs = new QuerySink()
  for (const [key, value] of form.entries) pairs.add(new PairKey(key), value)
  // An empty body would be absent; a lone separator is a form with no pairs.
  return { type: urlencodedType, content: pairs.text || '&' }
}
