import { type Api, define, defineScheme, t } from '@reqbind/core'
import { toOpenAPI } from '@reqbind/core/openapi'
import {
  Article,
  ArticleChanges,
  ArticlePage,
  Comment,
  Failure,
  Login,
  NewArticle,
  NewUser,
  Profile,
  User,
  UserChanges,
} from './types.js'

const token = defineScheme('token', { type: 'http', scheme: 'Token', description: 'From registering or logging in.' })
const members = [token()] as const
const anyone = [token(), []] as const

const slug = t.string('path;required')
const paging = { limit: t.int('query;default=20;min=1;max=100'), offset: t.int('query;default=0;min=0') }
const BySlug = define({ slug })
const ByUsername = define({ username: t.string('path;required') })

const failure = { '4XX': Failure() }
const user = t.object({ user: User('required') })
const article = t.object({ article: Article('required') })
const oneProfile = { 200: t.object({ profile: Profile('required') }), ...failure }
const oneArticle = { 200: article, ...failure }
const manyArticles = { 200: ArticlePage(), ...failure }

export const api = {
  register: {
    method: 'POST',
    path: '/api/users',
    input: define({ user: NewUser('json;required') }),
    output: { 201: user, ...failure },
  },
  logIn: {
    method: 'POST',
    path: '/api/users/login',
    input: define({ user: Login('json;required') }),
    output: { 200: user, ...failure },
  },
  getUser: { method: 'GET', path: '/api/user', security: members, output: { 200: user, ...failure } },
  updateUser: {
    method: 'PUT',
    path: '/api/user',
    security: members,
    input: define({ user: UserChanges('json;required') }),
    output: { 200: user, ...failure },
  },

  getProfile: {
    method: 'GET',
    path: '/api/profiles/{username}',
    security: anyone,
    input: ByUsername,
    output: oneProfile,
  },
  follow: {
    method: 'POST',
    path: '/api/profiles/{username}/follow',
    security: members,
    input: ByUsername,
    output: oneProfile,
  },
  unfollow: {
    method: 'DELETE',
    path: '/api/profiles/{username}/follow',
    security: members,
    input: ByUsername,
    output: oneProfile,
  },

  listArticles: {
    method: 'GET',
    path: '/api/articles',
    security: anyone,
    input: define({ tag: t.string('query'), author: t.string('query'), favorited: t.string('query'), ...paging }),
    output: manyArticles,
  },
  createArticle: {
    method: 'POST',
    path: '/api/articles',
    security: members,
    input: define({ article: NewArticle('json;required') }),
    output: { 201: article, ...failure },
  },
  getArticle: { method: 'GET', path: '/api/articles/{slug}', security: anyone, input: BySlug, output: oneArticle },
  getFeed: {
    method: 'GET',
    path: '/api/articles/feed',
    security: members,
    input: define(paging),
    output: manyArticles,
  },
  updateArticle: {
    method: 'PUT',
    path: '/api/articles/{slug}',
    security: members,
    input: define({ slug, article: ArticleChanges('json;required') }),
    output: oneArticle,
  },
  deleteArticle: {
    method: 'DELETE',
    path: '/api/articles/{slug}',
    security: members,
    input: BySlug,
    output: { 204: null, ...failure },
  },
  favorite: {
    method: 'POST',
    path: '/api/articles/{slug}/favorite',
    security: members,
    input: BySlug,
    output: oneArticle,
  },
  unfavorite: {
    method: 'DELETE',
    path: '/api/articles/{slug}/favorite',
    security: members,
    input: BySlug,
    output: oneArticle,
  },

  listComments: {
    method: 'GET',
    path: '/api/articles/{slug}/comments',
    security: anyone,
    input: BySlug,
    output: { 200: t.object({ comments: t.array(Comment(), 'required') }), ...failure },
  },
  addComment: {
    method: 'POST',
    path: '/api/articles/{slug}/comments',
    security: members,
    input: define({ slug, comment: t.pick(Comment(), ['body'], 'json;required') }),
    output: { 200: t.object({ comment: Comment('required') }), ...failure },
  },
  deleteComment: {
    method: 'DELETE',
    path: '/api/articles/{slug}/comments/{id}',
    security: members,
    input: define({ slug, id: t.int('path;required') }),
    output: { 204: null, ...failure },
  },

  listTags: { method: 'GET', path: '/api/tags', output: { 200: t.object({ tags: t.array(t.string(), 'required') }) } },
  getDocument: { method: 'GET', path: '/api/openapi.json', output: { 200: t.unknown() } },
} as const satisfies Api

// The hosts answer bad input with a Failure too, so reqbind's own problems are left out.
export const document = toOpenAPI(api, { title: 'RealWorld', version: '1.0.0', problems: false })
