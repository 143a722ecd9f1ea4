import { json, multipart } from './wire.js'

// Requests, each followed by what it must give.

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
