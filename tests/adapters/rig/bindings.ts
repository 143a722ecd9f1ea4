import { define, t } from '@reqbind/core'
import { expect } from 'vitest'

// Bindings that show what a body parser keeps and what it loses.

export const Order = define({ order: t.object({ id: t.int64(), note: t.string() }, 'body=json') })
export const Raw = define({ raw: t.bytes('body=raw') })
export const Text = define({ text: t.string('body=text') })
export const Form = define(
  { note: t.string(), tags: t.array(t.string()), rows: t.array(t.object({ id: t.int64() })), docs: t.array(t.file()) },
  { from: 'form' },
)

export const lostBy = (parser: string) => ({ status: 500, caught: expect.stringContaining(parser) })
