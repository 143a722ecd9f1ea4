import { createClient } from '@reqbind/core/client'
import { beforeAll, describe, expect, it } from 'vitest'
import { api, document } from '../../examples/realworld/src/api.js'
import { hostNames, serve } from '../../examples/realworld/src/hosts.js'
import { expectValid } from '../openapi/documents.js'

const password = 'long-enough'
const article = { title: 'Feed', description: 'About', body: 'Text', tagList: ['b', 'a'] }

it('has a valid OpenAPI document', () => expectValid(document))

describe.each(hostNames)('RealWorld on %s', (name) => {
  let baseUrl: string
  const clientOf = (token?: string) => createClient(api, { baseUrl, credentials: { token } })

  async function join(username: string) {
    const { data } = await clientOf().register({ user: { username, email: `${username}@example.com`, password } })
    return clientOf(data.user.token)
  }

  beforeAll(async () => {
    const { server, origin } = await serve(name, 0)
    baseUrl = origin
    return () => void server.close().closeAllConnections()
  })

  it('shows an article to each reader in their own way, and only its author may change it', async () => {
    const [ada, bob] = await Promise.all([join('ada'), join('bob')])
    const { slug } = (await ada.createArticle({ article })).data.article
    await bob.follow({ username: 'ada' })
    await bob.favorite({ slug })
    const { id } = (await ada.addComment({ slug, comment: { body: 'First' } })).data.comment

    const shown = { tagList: ['a', 'b'], favoritesCount: 1, createdAt: expect.any(Date) }
    expect((await bob.getFeed()).data.articles).toMatchObject([
      { ...shown, favorited: true, author: { following: true } },
    ])
    const { data, response } = await clientOf().getArticle({ slug })
    expect(data.article).toMatchObject({ ...shown, favorited: false })
    expect((await response.json()).article.author).toEqual({
      username: 'ada',
      bio: null,
      image: null,
      following: false,
    })

    const statuses = async (client: typeof ada) => [
      (await client.updateArticle({ slug, article: { body: 'New' } })).status,
      (await client.deleteComment({ slug, id })).status,
      (await client.deleteArticle({ slug })).status,
    ]
    expect([await statuses(bob), await statuses(ada), await statuses(ada)]).toEqual([
      [403, 403, 403],
      [200, 204, 204],
      [404, 404, 404],
    ])
  })

  it('keeps names apart, and ends old logins with a new password', async () => {
    const [cy] = await Promise.all([join('cy'), join('di')])
    expect((await cy.updateUser({ user: { username: 'di' } })).data).toEqual({
      errors: { body: ['This username is taken'] },
    })
    await cy.updateUser({ user: { password: 'another-one' } })
    const logIn = (text: string) => clientOf().logIn({ user: { email: 'cy@example.com', password: text } })
    const replies = await Promise.all([cy.getUser(), logIn(password), logIn('another-one')])
    expect(replies.map(({ status }) => status)).toEqual([401, 401, 200])
  })

  it.each([
    ['/api/articles?limit=0', 422, null, 'limit must be at least 1'],
    ['/api/articles/feed', 401, 'Token', 'A credential is required; send it in Authorization: Token'],
  ])("refuses %s in RealWorld's own shape", async (path, status, challenge, message) => {
    const response = await fetch(baseUrl + path)
    expect([response.status, response.headers.get('www-authenticate')]).toEqual([status, challenge])
    expect(await response.json()).toEqual({ errors: { body: [message] } })
  })

  it('serves its document', async () => {
    expect((await clientOf().getDocument()).data).toEqual(document)
  })
})
