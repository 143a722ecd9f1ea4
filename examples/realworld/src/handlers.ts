import { randomUUID } from 'node:crypto'
import type { Handlers, Infer } from '@reqbind/core'
import { type Account, type Accounts, hashed, isPassword, profileOf } from './accounts.js'
import { type api, document } from './api.js'
import { Articles, articleOf, commentOf, pageOf } from './articles.js'
import type { Failure } from './types.js'

type Failed = { status: 401 | 403 | 404 | 422; data: Infer<typeof Failure> }

export const failureOf = (messages: string[]): Infer<typeof Failure> => ({ errors: { body: messages } })

const failed = (status: Failed['status'], message: string): Failed => ({ status, data: failureOf([message]) })
const noProfile = failed(404, 'No user has this name')
const noArticle = failed(404, 'No article has this slug')
const notAuthor = failed(403, 'Only its author may change this')

export function createHandlers(accounts: Accounts): Handlers<typeof api, { token: Account }> {
  const articles = new Articles()

  return {
    async register({ user }) {
      const password = await hashed(user.password)
      const taken = accounts.taken(user)
      if (taken) return failed(422, `This ${taken} is taken`)
      return { status: 201, data: { user: accounts.add({ ...user, password }) } }
    },

    async logIn({ user: { email, password } }) {
      const user = accounts.by('email', email)
      if (!user || !(await isPassword(password, user.password)))
        return failed(401, 'The email or the password is wrong')
      return { status: 200, data: { user } }
    },

    getUser: (_, { auth }) => ({ status: 200, data: { user: auth.token } }),

    async updateUser({ user: { password, ...changes } }, { auth: { token: me } }) {
      // A new password ends the logins that the old one gave.
      const secrets = password && { password: await hashed(password), token: randomUUID() }
      const taken = accounts.taken(changes, me)
      if (taken) return failed(422, `This ${taken} is taken`)
      return { status: 200, data: { user: Object.assign(me, changes, secrets) } }
    },

    getProfile({ username }, { auth }) {
      const account = accounts.by('username', username)
      return account ? { status: 200, data: { profile: profileOf(account, auth.token) } } : noProfile
    },

    follow({ username }, { auth: { token: me } }) {
      const account = accounts.by('username', username)
      if (!account) return noProfile
      me.follows.add(account)
      return { status: 200, data: { profile: profileOf(account, me) } }
    },

    unfollow({ username }, { auth: { token: me } }) {
      const account = accounts.by('username', username)
      if (!account) return noProfile
      me.follows.delete(account)
      return { status: 200, data: { profile: profileOf(account, me) } }
    },

    listArticles({ tag, author, favorited, ...paging }, { auth }) {
      const found = articles.newestFirst
        .filter((post) => !tag || post.tags.has(tag))
        .filter((post) => !author || post.author.username === author)
        .filter((post) => !favorited || [...post.fans].some(({ username }) => username === favorited))
      return { status: 200, data: pageOf(found, paging, auth.token) }
    },

    getFeed(paging, { auth: { token: me } }) {
      const found = articles.newestFirst.filter(({ author }) => me.follows.has(author))
      return { status: 200, data: pageOf(found, paging, me) }
    },

    createArticle: ({ article }, { auth: { token: me } }) => ({
      status: 201,
      data: { article: articleOf(articles.add(article, me), me) },
    }),

    getArticle({ slug }, { auth }) {
      const post = articles.bySlug.get(slug)
      return post ? { status: 200, data: { article: articleOf(post, auth.token) } } : noArticle
    },

    updateArticle({ slug, article: { tagList, ...changes } }, { auth: { token: me } }) {
      const post = articles.bySlug.get(slug)
      if (!post) return noArticle
      if (post.author !== me) return notAuthor
      Object.assign(post, changes, { tags: new Set(tagList ?? post.tags), updatedAt: new Date() })
      return { status: 200, data: { article: articleOf(post, me) } }
    },

    deleteArticle({ slug }, { auth: { token: me } }) {
      const post = articles.bySlug.get(slug)
      if (!post) return noArticle
      if (post.author !== me) return notAuthor
      articles.bySlug.delete(slug)
      return { status: 204 }
    },

    favorite({ slug }, { auth: { token: me } }) {
      const post = articles.bySlug.get(slug)
      post?.fans.add(me)
      return post ? { status: 200, data: { article: articleOf(post, me) } } : noArticle
    },

    unfavorite({ slug }, { auth: { token: me } }) {
      const post = articles.bySlug.get(slug)
      post?.fans.delete(me)
      return post ? { status: 200, data: { article: articleOf(post, me) } } : noArticle
    },

    listComments({ slug }, { auth }) {
      const post = articles.bySlug.get(slug)
      if (!post) return noArticle
      return {
        status: 200,
        data: { comments: Array.from(post.remarks.values(), (each) => commentOf(each, auth.token)) },
      }
    },

    addComment({ slug, comment }, { auth: { token: me } }) {
      const post = articles.bySlug.get(slug)
      return post
        ? { status: 200, data: { comment: commentOf(articles.comment(post, comment.body, me), me) } }
        : noArticle
    },

    deleteComment({ slug, id }, { auth: { token: me } }) {
      const remarks = articles.bySlug.get(slug)?.remarks
      if (!remarks?.has(id)) return failed(404, 'The article has no comment with this id')
      if (remarks.get(id)?.author !== me) return notAuthor
      remarks.delete(id)
      return { status: 204 }
    },

    listTags: () => ({
      status: 200,
      data: { tags: [...new Set(articles.newestFirst.flatMap(({ tags }) => [...tags]))] },
    }),

    getDocument: () => ({ status: 200, data: document }),
  }
}
