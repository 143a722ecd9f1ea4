import { escapeKey, escapeValue } from './escape.js'

/** Where the pairs of a field go. */
export interface PairSink {
  readonly takesFiles: boolean
  /** Grows with each pair. */
  readonly size: number
  add(key: string, value: string | File): void
}

export class QuerySink implements PairSink {
  readonly takesFiles: boolean = false
  text = ''

  get size(): number {
    return this.text.length
  }

  add(key: string, value: string | File): void {
    this.addEscaped(`${escapeKey(key)}=`, value as string)
  }

  /** `start` is an escaped key with its `=`. */
  addEscaped(start: string, value: string): void {
    this.text += (this.text === '' ? start : `&${start}`) + escapeValue(value)
  }
}

export class FormSink implements PairSink {
  readonly takesFiles: boolean = true
  readonly entries: [key: string, value: string | File][] = []

  get size(): number {
    return this.entries.length
  }

  add(key: string, value: string | File): void {
    this.entries.push([key, value])
  }
}
