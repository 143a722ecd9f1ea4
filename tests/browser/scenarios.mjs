import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { addClient } from './bundle.mjs'

/** @typedef {import('playwright-core').Page} Page */

const buffer = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>')
const photo = { name: 'blåbær "φωτό €" 😀.svg', mimeType: 'image/svg+xml', buffer }
const sha256 = createHash('sha256').update(buffer).digest('hex')
const facts = { name: photo.name, type: photo.mimeType, size: buffer.length, sha256 }

/**
 * Opens an operation of the docs page, fills it in and executes it. Gives the answer that the page shows.
 *
 * @param {Page} page
 * @param {string} operationId
 * @param {(operation: import('playwright-core').Locator) => Promise<unknown>} [fillIn]
 */
async function execute(page, operationId, fillIn) {
  await page.goto('/docs')
  const operation = page.locator(`.opblock[id$="-${operationId}"]`)
  await operation.locator('.opblock-summary-control').click()
  await fillIn?.(operation)
  await operation.getByRole('button', { name: 'Execute' }).click()
  const answer = operation.locator('.live-responses-table .response')
  const status = Number(await answer.locator('.response-col_status').innerText())
  return { status, body: JSON.parse(await answer.locator('.highlight-code pre').innerText()) }
}

/**
 * Submits the upload form. Gives the answer that the page shows.
 *
 * @param {Page} page
 */
async function submit(page) {
  await page.getByRole('button', { name: 'Upload' }).click()
  return JSON.parse(await page.frameLocator('iframe').locator('pre').innerText())
}

/** @type {Record<string, (page: Page) => Promise<void>>} */
export const scenarios = {
  async 'docs page sends a query'(page) {
    const { status, body } = await execute(page, 'listUsers', async (operation) => {
      await operation.getByPlaceholder('per_page').fill('2')
      await operation.locator('[data-param-name=role] select').selectOption(['admin', 'editor'])
    })
    assert.deepEqual([status, body.total, body.users.length], [200, 4, 2])
  },

  async 'docs page sends its example of a body'(page) {
    const { status, body } = await execute(page, 'updateUser', (operation) =>
      operation.getByPlaceholder('id').fill('3'),
    )
    assert.deepEqual([status, body.id, body.name], [200, 3, 'Renamed User'])
  },

  async 'docs page uploads a file'(page) {
    const { status, body } = await execute(page, 'uploadPhoto', (operation) =>
      operation.locator('[data-property-name=photo] input[type=file]').setInputFiles(photo),
    )
    assert.deepEqual([status, body.photo, body.thumbnail], [200, facts, undefined])
  },

  async 'form sends a non-ASCII file name beside an empty file input'(page) {
    await page.goto('/upload')
    await page.getByLabel('Photo').setInputFiles(photo)
    await page.getByLabel('Caption').fill('Første linje\nВторая')
    await page.getByLabel('Public').check()
    assert.deepEqual(await submit(page), { photo: facts, caption: 'Første linje\r\nВторая', public: true })
  },

  async 'form with no file is told that one is required'(page) {
    await page.goto('/upload')
    const { status, errors } = await submit(page)
    assert.deepEqual([status, errors.length, errors[0].key, errors[0].code], [422, 1, 'photo', 'required'])
  },

  async 'typed client works when bundled'(page) {
    await page.goto('/upload')
    await addClient(page)
    const results = await page.evaluate(
      async ({ name, type, text }) => {
        const client = Reflect.get(globalThis, 'client')
        const list = await client.listUsers({ roles: ['editor'], filter: { joinedAfter: new Date('2024-09-15') } })
        const change = await client.updateUser({ id: 5, changes: { bio: null } })
        const upload = await client.uploadPhoto({ id: 1, photo: new File([text], name, { type }) })
        return {
          total: list.data.total,
          bio: change.data.bio,
          photo: upload.data.photo,
          refused: await client.listUsers({ page: 0 }).catch(String),
          aborted: await client.getUser({ id: 1 }, { signal: AbortSignal.abort('stopped') }).catch(String),
        }
      },
      { name: photo.name, type: photo.mimeType, text: String(buffer) },
    )
    const refused = 'BindError: page must be at least 1'
    assert.deepEqual(results, { total: 2, bio: null, photo: facts, refused, aborted: 'stopped' })
  },
}
