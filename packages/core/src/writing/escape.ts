const unreserved = /^[\w.~,-]*$/
const unreservedKey = /^[\w.~[\]-]*$/

/** Commas stay, as OpenAPI's delimited lists have them. The text must be well-formed. */
export const escapeValue = (text: string): string =>
  unreserved.test(text) ? text : encodeURIComponent(text).replaceAll('%2C', ',')

/** Brackets stay, which keeps nested keys readable. */
export const escapeKey = (key: string): string =>
  unreservedKey.test(key) ? key : encodeURIComponent(key).replace(/%5[BD]/g, decodeURIComponent)
