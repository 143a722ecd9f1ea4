import { openAsBlob } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { define, t } from '@reqbind/core'
import { describe, expect, onTestFinished, test } from 'vitest'

async function fileOnDisk() {
  const folder = await mkdtemp(join(tmpdir(), 'reqbind-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  const path = join(folder, 'report.txt')
  await writeFile(path, 'first draft')
  return { path, file: new File([await openAsBlob(path)], 'report.txt') }
}

describe.each([
  ['alone', define({ file: t.file('form') })],
  ['under a key that another field shares', define({ file: t.file('form'), sent: t.present('form=file') })],
])('a file on disk, %s,', (_, Upload) => {
  const encode = (file: File) => Upload.encode('POST', 'http://localhost/', { file, sent: true } as { file: File })

  test('arrives whole', async () => {
    const { file } = await fileOnDisk()
    const form = await encode(file).formData()
    expect(await (form.get('file') as File).text()).toBe('first draft')
  })

  // Node refuses to read a file that has changed since it was opened. A copy made by encode would still be readable.
  test('is not read before the body is', async () => {
    const { path, file } = await fileOnDisk()
    const request = encode(file)
    await writeFile(path, 'second, longer draft')
    await expect(request.arrayBuffer()).rejects.toMatchObject({ name: 'NotReadableError' })
  })
})
