import { define, type Infer, t } from '@reqbind/core'

export const roles = ['admin', 'editor', 'viewer'] as const

const Pagination = {
  page: t.int('query=page;default=1;min=1'),
  perPage: t.int('query=per_page;default=20;min=1;max=100'),
}

const UserId = { id: t.int('path=id;required;min=1;example=2') }

export const ListUsers = define({
  ...Pagination,
  search: t.string('query=q;trim;lowercase;description=Text to find in the name or the email address.'),
  roles: t.array(t.enum(roles), 'query=role;description=Users who have any of these roles.'),
  filter: t.object(
    { active: t.bool(), joinedAfter: t.time('name=joined_after') },
    `query=filter;example='{"active":true}'`,
  ),
})
export type ListUsers = Infer<typeof ListUsers>

export const GetUser = define(UserId)

export const CreateUser = define({
  user: t.object(
    {
      name: t.string('trim;nonzero;max=80;example=New User'),
      email: t.string('required;trim;lowercase;format=email;example=new@example.com'),
      role: t.enum(roles, 'default=viewer'),
    },
    'body=json,form;required',
  ),
})

export const UpdateUser = define({
  ...UserId,
  changes: t.object(
    {
      name: t.string('trim;min=1;max=80;example=Renamed User'),
      role: t.enum(roles),
      active: t.bool(),
      bio: t.nullable(t.string(), `max=200;description='Null clears it; left out, it stays as it is.'`),
    },
    'body=json;required',
  ),
})

export const DeleteUser = define({
  ...UserId,
  token: t.string('header=x-api-token;required;example=example-token'),
})

export const UploadPhoto = define({
  ...UserId,
  photo: t.file('postform=photo;required;maxsize=5MB;accept=image/*'),
  thumbnail: t.file('postform=thumbnail;maxsize=100KB;accept=image/*'),
  caption: t.string('postform=caption;trim;max=200;example=A caption'),
  isPublic: t.checkbox('postform=public'),
})
