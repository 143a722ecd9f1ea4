import fc from 'fast-check'

/** A text made of some of the pieces, in any order. */
export const textOf = (pieces: readonly string[], maxLength: number): fc.Arbitrary<string> =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((chosen) => chosen.join(''))

export const ordinaryText = fc.constantFrom(
  ...['plain', 'Ada Lovelace', 'café', 'a+b@example.com', '100%', 'R&D', 'x=1', 'https://example.com/a?b=c#d'],
  ...["it's", 'say "hi"', '<b>bold</b>', '42', 'true', 'null', 'a;b', 'C:\\temp', '[draft]', 'v1.2.3'],
)

export const ordinaryKey = fc.constantFrom('en', 'sku-1', 'first_name', 'größe', 'Total', 'toString', 'constructor')

/** What some layer between a value and the wire gives a meaning to. */
const syntax = [
  ...'a0 &=+%#?/\\.,;:|"\'[]{}<>-*$\t\r\n\0\x7f\x85\xa0é€漢\u2028\ufeff\ufffd\uffff😀',
  ...['\r\n', '..', '[]', '[0]', '%20', '%22', '%2F', '%2e', '%0A', '%FF', '%C3%A9', '$&', '--', '\ud800'],
  ...['&amp;', ']]>', '<!--', '</a>', '{id}', ':id', '__proto__', 'null'],
]

export const awkwardText = fc.oneof(
  { weight: 6, arbitrary: textOf(syntax, 4) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 6 }) },
  { weight: 2, arbitrary: ordinaryText },
)
