import { BindError } from '@reqbind/core'
import { createClient } from '@reqbind/core/client'
import { api } from './api.js'
import { host, portOf, reportUsage, UsageError } from './settings.js'

async function send(request: Request): Promise<Response> {
  console.log(`\n${request.method} ${request.url}`)
  const response = await fetch(request).catch((cause: unknown) => {
    throw new UsageError(`No answer from ${new URL(request.url).origin}. Run npm start first.`, { cause })
  })
  console.log(response.status, await response.clone().text())
  return response
}

async function call(): Promise<void> {
  const client = createClient(api, { baseUrl: `http://${host}:${portOf(process.env.PORT)}`, fetch: send })

  await client.listUsers({ perPage: 2, roles: ['editor'], filter: { joinedAfter: new Date('2024-06-15') } })

  const created = await client.createUser({ user: { name: 'New User', email: 'new@example.com' } })
  if (created.status !== 201) throw new UsageError(created.data.detail)
  const { id } = created.data
  await client.updateUser({ id, changes: { role: 'editor', bio: 'Placeholder text' } })

  const photo = new File(['<svg xmlns="http://www.w3.org/2000/svg"/>'], 'blank.svg', { type: 'image/svg+xml' })
  await client.uploadPhoto({ id, photo })
  await client.deleteUser({ id, token: 'example-token' })

  await client.listUsers({ page: 0, perPage: 500 }).catch((error: unknown) => {
    if (!(error instanceof BindError)) throw error
    console.log('\nRefused before anything was sent:')
    for (const { message } of error.issues) console.log(`  ${message}`)
  })
}

await call().catch(reportUsage)
