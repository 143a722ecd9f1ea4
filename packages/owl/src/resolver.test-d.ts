import { expectTypeOf, test } from 'vitest'
import { choice, createResolver, type Field, field, list, optionalStruct, ref, struct } from './index.js'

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

test('a choice is one of its options, and a ref is what it leads to', () => {
  type Menu = { size?: number | string[]; items?: Menu[] }
  const size = choice([field<number>(), list(field<string>())])
  const menu: Field<Menu> = optionalStruct({ size, items: list(ref(() => menu)) })
  expectTypeOf(createResolver({ size, menu: ref(() => menu) }).resolve()).toEqualTypeOf<{
    size?: number | string[]
    menu?: Menu
  }>()
})
