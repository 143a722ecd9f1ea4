const hex = (bytes: Uint8Array) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')

/** A bound value as JSON data that still shows which types it had. */
export async function plain(value: unknown): Promise<unknown> {
  if (typeof value === 'bigint') return { bigint: String(value) }
  if (value instanceof Date) return { date: value.toISOString() }
  if (value instanceof Uint8Array) return { bytes: hex(value) }
  if (value instanceof File) {
    const digest = await crypto.subtle.digest('SHA-256', await value.arrayBuffer())
    return { name: value.name, type: value.type, size: value.size, sha256: hex(new Uint8Array(digest)) }
  }
  if (Array.isArray(value)) return Promise.all(value.map(plain))
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([key, item]) => [key, await plain(item)])),
  )
}
