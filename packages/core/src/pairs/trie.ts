/** Declared names by their characters, so that a name can be matched where it lies in a URL, with no slicing or hashing. */
export class Trie<Value> {
  value: Value | undefined = undefined
  private child: Trie<Value> | undefined = undefined

  constructor(
    private readonly code = 0,
    private readonly sibling: Trie<Value> | undefined = undefined,
  ) {}

  /** The node after one more character, if any name goes on that way. */
  next(code: number): Trie<Value> | undefined {
    let node = this.child
    while (node !== undefined && node.code !== code) node = node.sibling
    return node
  }

  /** The node of a name, which is added if it is new. */
  add(name: string): Trie<Value> {
    if (name === '') return this
    const code = name.charCodeAt(0)
    if (!this.next(code)) this.child = new Trie(code, this.child)
    return (this.next(code) as Trie<Value>).add(name.slice(1))
  }
}
