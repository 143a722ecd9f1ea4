import type { Infer } from '@reqbind/core'
import { type Account, profileOf } from './accounts.js'
import type { Article, ArticlePage, Comment, NewArticle } from './types.js'

interface Authored {
  author: Account
  body: string
  createdAt: Date
  updatedAt: Date
}

export interface Remark extends Authored {
  id: number
}

export interface Post extends Authored {
  slug: string
  title: string
  description: string
  tags: Set<string>
  fans: Set<Account>
  remarks: Map<number, Remark>
}

export const articleOf = (post: Post, viewer: Account | undefined): Infer<typeof Article> => ({
  ...post,
  tagList: [...post.tags].sort(),
  favorited: viewer !== undefined && post.fans.has(viewer),
  favoritesCount: post.fans.size,
  author: profileOf(post.author, viewer),
})

export const commentOf = (remark: Remark, viewer: Account | undefined): Infer<typeof Comment> => ({
  ...remark,
  author: profileOf(remark.author, viewer),
})

export const pageOf = (
  posts: Post[],
  { offset, limit }: { offset: number; limit: number },
  viewer: Account | undefined,
): Infer<typeof ArticlePage> => ({
  articles: posts.slice(offset, offset + limit).map((post) => articleOf(post, viewer)),
  articlesCount: posts.length,
})

export class Articles {
  readonly bySlug = new Map<string, Post>()
  #lastId = 0

  get newestFirst(): Post[] {
    return [...this.bySlug.values()].reverse()
  }

  add({ tagList, ...writing }: Infer<typeof NewArticle>, author: Account): Post {
    // The number keeps equal titles apart, and any title from the path of the feed.
    const slug = [...(writing.title.toLowerCase().match(/[a-z\d]+/g) ?? []).slice(0, 8), ++this.#lastId].join('-')
    const now = new Date()
    const post: Post = {
      ...writing,
      slug,
      author,
      createdAt: now,
      updatedAt: now,
      tags: new Set(tagList),
      fans: new Set(),
      remarks: new Map(),
    }
    this.bySlug.set(slug, post)
    return post
  }

  comment(post: Post, body: string, author: Account): Remark {
    const now = new Date()
    const remark = { id: ++this.#lastId, body, author, createdAt: now, updatedAt: now }
    post.remarks.set(remark.id, remark)
    return remark
  }
}
