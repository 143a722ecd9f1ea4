import { type Infer, t } from '@reqbind/core'
import { roles } from './bindings.js'

export const User = t.type(
  'User',
  t.object({
    id: t.int('required'),
    name: t.string('required'),
    email: t.string('required'),
    role: t.enum(roles, 'required'),
    active: t.bool('required'),
    bio: t.nullable(t.string(), 'required'),
    joined: t.time('required;coder=iso'),
  }),
)
export type User = Infer<typeof User>

export const UserPage = t.type(
  'UserPage',
  t.object({
    page: t.int('required'),
    perPage: t.int('name=per_page;required'),
    total: t.int('required'),
    users: t.array(User(), 'required'),
  }),
)

export const FileFacts = t.type(
  'FileFacts',
  t.object({
    name: t.string('required'),
    type: t.string('required'),
    size: t.int('required'),
    sha256: t.string('required'),
  }),
)
export type FileFacts = Infer<typeof FileFacts>

export const Upload = t.type(
  'Upload',
  t.object({
    photo: FileFacts('required'),
    thumbnail: FileFacts(),
    caption: t.string(),
    isPublic: t.bool('name=public;required'),
  }),
)

export const Failure = t.type('Failure', t.object({ message: t.string('required') }))
