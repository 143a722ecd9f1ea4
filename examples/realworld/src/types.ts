import { t } from '@reqbind/core'

const username = t.string('trim;nonzero;max=40;pattern=^\\w[\\w.-]*$')
const email = t.string('required;trim;lowercase;format=email')
const about = { bio: t.nullable(t.string(), 'required'), image: t.nullable(t.string(), 'required') }

export const Login = t.type('Login', t.object({ email, password: t.string('nonzero;secret') }))
export const NewUser = t.type('NewUser', t.object({ username, email, password: t.string('required;secret;min=8') }))
export const UserChanges = t.type('UserChanges', t.partial(t.extend(NewUser(), about)))
export const User = t.type('User', t.object({ username, email, ...about, token: t.string('required') }))
export const Profile = t.type('Profile', t.object({ username, ...about, following: t.bool('required') }))

// RealWorld's times have a fraction even when it is zero.
const time = t.time('required;coder=iso')
const authored = { createdAt: time, updatedAt: time, author: Profile('required') }

export const Article = t.type(
  'Article',
  t.object({
    slug: t.string('required'),
    title: t.string('trim;nonzero;max=200'),
    description: t.string('trim;nonzero'),
    body: t.string('nonzero'),
    tagList: t.array(t.string('trim;nonzero'), 'required'),
    favorited: t.bool('required'),
    favoritesCount: t.int('required'),
    ...authored,
  }),
)

const writing = t.pick(Article(), ['title', 'description', 'body'])

export const NewArticle = t.type(
  'NewArticle',
  t.extend(writing, { tagList: t.array(t.string('trim;nonzero'), 'max=20') }),
)
export const ArticleChanges = t.type('ArticleChanges', t.partial(NewArticle()))
export const ArticlePage = t.type(
  'ArticlePage',
  t.object({ articles: t.array(Article(), 'required'), articlesCount: t.int('required') }),
)

export const Comment = t.type('Comment', t.object({ id: t.int('required'), body: t.string('nonzero'), ...authored }))

export const Failure = t.type(
  'Failure',
  t.object({ errors: t.object({ body: t.array(t.string(), 'required') }, 'required') }),
)
