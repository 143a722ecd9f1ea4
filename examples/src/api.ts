import type { Api } from '@reqbind/core'
import { CreateUser, DeleteUser, GetUser, ListUsers, UpdateUser, UploadPhoto } from './bindings.js'
import { Failure, Upload, User, UserPage } from './replies.js'

const notFound = Failure('description=No user has this id.')

/** The routes, from which the servers, the typed client and the OpenAPI document are made. */
export const api = {
  listUsers: {
    method: 'GET',
    path: '/users',
    input: ListUsers,
    summary: 'List users',
    tags: ['users'],
    output: { 200: UserPage('description=One page of the users that match.') },
  },
  createUser: {
    method: 'POST',
    path: '/users',
    input: CreateUser,
    summary: 'Create a user, from JSON or a form',
    tags: ['users'],
    output: { 201: User('description=The new user.') },
  },
  getUser: {
    method: 'GET',
    path: '/users/{id}',
    input: GetUser,
    summary: 'Get a user',
    tags: ['users'],
    output: { 200: User('description=The user.'), 404: notFound },
  },
  updateUser: {
    method: 'PATCH',
    path: '/users/{id}',
    input: UpdateUser,
    summary: 'Change some members of a user',
    tags: ['users'],
    output: { 200: User('description=The changed user.'), 404: notFound },
  },
  deleteUser: {
    method: 'DELETE',
    path: '/users/{id}',
    input: DeleteUser,
    summary: 'Delete a user',
    tags: ['users'],
    output: {
      200: User('description=The deleted user.'),
      403: Failure('description=The token is wrong.'),
      404: notFound,
    },
  },
  uploadPhoto: {
    method: 'POST',
    path: '/users/{id}/photos',
    input: UploadPhoto,
    summary: 'Upload a photo',
    description: 'The answer says what arrived. The files are not kept.',
    tags: ['photos'],
    output: { 200: Upload('description=What arrived.'), 404: notFound },
  },
} as const satisfies Api
