import type { Schema } from './checks.js'

/** One form of a named schema. */
interface Form {
  readonly name: string
  /** What its name ends with, should another form have the plain one. */
  readonly suffix: string
  /** A form that a `t.type` names keeps its name before one that a schema library does. */
  readonly isForeign: boolean
  schema: Schema | undefined
}

/**
 * The named schemas of one document. A name may come in several forms, and only once all are known can it be told which
 * of them differ. Until then a reference holds a mark.
 */
export class Components {
  private readonly forms: Form[] = []
  private readonly todo: (() => void)[] = []
  private readonly mark = `form-${crypto.randomUUID()}-`

  constructor(private readonly prefix: string) {}

  /** Gives a reference to a schema that `write` is asked for later, so that no chain of types can overflow the stack. */
  add(name: string, suffix: string, isForeign: boolean, write: () => Schema): string {
    const form: Form = { name: name.replace(/[^\w.-]/g, '_'), suffix, isForeign, schema: undefined }
    this.todo.push(() => {
      form.schema = write()
    })
    return `${this.prefix}${this.mark}${this.forms.push(form) - 1}`
  }

  /** Gives what refers to the schemas, and the schemas, as plain data with their final names. */
  finish<Root>(root: Root, taken: readonly string[]): [root: Root, schemas: Record<string, Schema>] {
    for (const write of this.todo) write()
    const { forms } = this
    const marks = new RegExp(`${this.mark}(\\d+)`, 'g')
    const texts = forms.map(({ schema }) => JSON.stringify(schema))
    const filled = (text: string, names: readonly unknown[]): string =>
      text.replace(marks, (_, index) => `${names[index]}`)

    // Forms are taken to be the same until their texts, or the forms that they refer to, show otherwise.
    let sets: unknown[] = forms.map(({ name }) => name)
    for (let count = 0; count < new Set(sets).size; ) {
      count = new Set(sets).size
      const numbers = new Map<string, number>()
      const signatures = texts.map((text, index) => `${sets[index]} ${filled(text, sets)}`)
      for (const signature of signatures) if (!numbers.has(signature)) numbers.set(signature, numbers.size)
      sets = signatures.map((signature) => numbers.get(signature))
    }

    const used = new Set(taken)
    const namesBySet = new Map<unknown, string>()
    const rankOf = (index: number): number =>
      2 * +(forms[index] as Form).isForeign + +((forms[index] as Form).suffix !== '')
    const plain = new Set(forms.map(({ name }) => name))
    for (const index of [...forms.keys()].sort((a, b) => rankOf(a) - rankOf(b))) {
      if (namesBySet.has(sets[index])) continue
      const { name, suffix } = forms[index] as Form
      let own = name
      for (let count = suffix ? 1 : 2; used.has(own) || (own !== name && plain.has(own)); count++)
        own = `${name}${suffix}${count > 1 ? `_${count}` : ''}`
      used.add(own)
      namesBySet.set(sets[index], own)
    }
    const names = sets.map((set) => namesBySet.get(set) as string)
    const unique = new Map(names.map((name, index) => [name, texts[index] as string]))
    const schemas = Array.from(unique, ([name, text]) => [name, JSON.parse(filled(text, names))])
    return [JSON.parse(filled(JSON.stringify(root), names)), Object.fromEntries(schemas)]
  }
}
