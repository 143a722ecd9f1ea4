import { expectTypeOf, test } from 'vitest'
import { createResolver, field, list, optionalStruct, struct } from './index.js'

test('only a struct is sure to be there', () => {
  const resolver = createResolver({
    home: field<string>('env=HOME'),
    db: struct({ port: field<number>() }),
    mail: optionalStruct({ hosts: list(field<string>()) }),
  })
  expectTypeOf(resolver.resolve()).toEqualTypeOf<{
    home?: string
    db: { port?: number }
    mail?: { hosts?: string[] }
  }>()
})
