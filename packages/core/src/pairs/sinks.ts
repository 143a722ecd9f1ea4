import { escapeBytes, escapeKey, escapeValue } from '../http/escape.js'

/** The key of a pair. One that is known from the declaration is escaped once, for all requests. */
export class PairKey {
  /** As it starts a query, and as it follows another pair. */
  readonly first: string
  readonly next: string

  constructor(readonly text: string) {
    this.first = `${escapeKey(text)}=`
    this.next = `&${this.first}`
  }
}

/** Text, a file, or bytes that are sent as a text would be. */
export type SinkValue = string | File | Uint8Array

/** Where the pairs of a field go. */
export interface PairSink {
  readonly takesFiles: boolean
  /** Grows with each pair. */
  readonly size: number
  add(key: PairKey, value: SinkValue, isUrlSafe?: boolean): void
}

export class QuerySink implements PairSink {
  readonly takesFiles: boolean = false
  text = ''

  get size(): number {
    return this.text.length
  }

  add(key: PairKey, value: SinkValue, isUrlSafe?: boolean): void {
    const escaped = isUrlSafe
      ? (value as string)
      : typeof value === 'string'
        ? escapeValue(value)
        : escapeBytes(value as Uint8Array)
    this.text += (this.text.length === 0 ? key.first : key.next) + escaped
  }
}

export class FormSink implements PairSink {
  readonly takesFiles: boolean = true
  readonly entries: [key: string, value: SinkValue][] = []

  get size(): number {
    return this.entries.length
  }

  add(key: PairKey, value: SinkValue): void {
    this.entries.push([key.text, value])
  }
}
