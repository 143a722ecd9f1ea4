import { createResolver, field, Namespace } from '@reqbind/owl'
import { codecFor } from '@reqbind/strconvx'

const namespace = new Namespace().register('int', (rt) => {
  rt.value = codecFor('int').parse(rt.args.join('')) satisfies number
})
console.log(JSON.stringify(createResolver({ port: field<number>('int=8080') }, { namespace }).resolve()))
