/** Which ASCII characters need no escape, by their code. */
const tableOf = (pattern: RegExp): Uint8Array =>
  Uint8Array.from({ length: 128 }, (_, code) => +pattern.test(String.fromCharCode(code)))

const plainInValue = /* @__PURE__ */ tableOf(/[\w.~,-]/)
const plainInKey = /* @__PURE__ */ tableOf(/[\w.~[\]-]/)

function isPlain(text: string, table: Uint8Array): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code > 127 || table[code] === 0) return false
  }
  return true
}

/** Commas stay, as OpenAPI's delimited lists have them. The text must be well-formed. */
export function escapeValue(text: string): string {
  return isPlain(text, plainInValue) ? text : escapeAll(text)
}

function escapeAll(text: string): string {
  const escaped = encodeURIComponent(text)
  return text.includes(',') ? escaped.replaceAll('%2C', ',') : escaped
}

/** Brackets stay, which keeps nested keys readable. */
export const escapeKey = (key: string): string =>
  isPlain(key, plainInKey) ? key : encodeURIComponent(key).replace(/%5[BD]/g, decodeURIComponent)

export const escapeBytes = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) =>
    plainInKey[byte] ? String.fromCharCode(byte) : `%${byte.toString(16).padStart(2, '0').toUpperCase()}`,
  ).join('')
