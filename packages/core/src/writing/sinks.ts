import { escapeKey, escapeValue } from './escape.js'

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

/** Where the pairs of a field go. */
export interface PairSink {
  readonly takesFiles: boolean
  /** Grows with each pair. */
  readonly size: number
  add(key: PairKey, value: string | File, isUrlSafe?: boolean): void
}

export class QuerySink implements PairSink {
  readonly takesFiles: boolean = false
  text = ''

  get size(): number {
    return this.text.length
  }

  add(key: PairKey, value: string | File, isUrlSafe?: boolean): void {
    const escaped = isUrlSafe ? (value as string) : escapeValue(value as string)
    this.text += (this.text.length === 0 ? key.first : key.next) + escaped
  }
}

export class FormSink implements PairSink {
  readonly takesFiles: boolean = true
  readonly entries: [key: string, value: string | File][] = []

  get size(): number {
    return this.entries.length
  }

  add(key: PairKey, value: string | File): void {
    this.entries.push([key.text, value])
  }
}
