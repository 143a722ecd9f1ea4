/** A parser's fields and files as one form, where a name that repeats has a list. */
export function formOf(entries: readonly (readonly [name: string, value: unknown])[]): object {
  const form: Record<string, unknown> = Object.create(null)
  for (const [name, value] of entries) form[name] = name in form ? [form[name], value].flat() : value
  return form
}

/** The content of a file that a parser has stored, which takes no memory until it is read. */
export const storedAt = (path: string): Promise<Blob> =>
  process.getBuiltinModule('fs').openAsBlob(path) as Promise<Blob>
