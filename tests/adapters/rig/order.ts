import { define, t } from '@reqbind/core'
import { expect } from 'vitest'
import { json, multipart } from './wire.js'

// Bindings and requests that show what a body parser keeps and what it loses.

export const Order = define({ order: t.object({ id: t.int64(), note: t.string() }, 'body=json') })
export const Raw = define({ raw: t.bytes('body=raw') })
export const Text = define({ text: t.string('body=text') })
export const Form = define(
  { note: t.string(), tags: t.array(t.string()), rows: t.array(t.object({ id: t.int64() })), docs: t.array(t.file()) },
  { from: 'form' },
)

export const smallOrder = json('{"id": 7, "note": "é"}')
export const small = { value: { order: { id: 7n, note: 'é' } } }
export const largeOrder = json('{"id":9007199254740993}')
export const large = { value: { order: { id: 9007199254740993n } } }

export const pairs = 'note=%C3%A9&tags=a&tags=b&rows[0][id]=9007199254740993&rows[1][id]=2'
export const fields = { note: 'é', tags: ['a', 'b'], rows: [{ id: 9007199254740993n }, { id: 2n }] }

const doc = new File(['one'], 'Résumé 報告.txt', { type: 'text/plain' })
export const upload = await multipart([...new URLSearchParams(pairs), ['docs', doc]])
export const uploaded = { value: { ...fields, docs: [{ name: doc.name, type: 'text/plain', text: 'one' }] } }
export const hugeUpload = await multipart([['docs', new File([new Uint8Array(2_000_000)], 'big.bin')]])

export const lostBy = (parser: string) => ({ status: 500, caught: expect.stringContaining(parser) })
