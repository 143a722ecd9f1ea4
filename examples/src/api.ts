import type { Api } from '@reqbind/core'
import { CreateUser, DeleteUser, GetUser, ListUsers, UpdateUser, UploadPhoto } from './bindings.js'

const json = (description: string, schema: string) => ({
  description,
  content: { 'application/json': { schema: { $ref: `#/components/schemas/${schema}` } } },
})

const notFound = json('No user has this id.', 'Failure')

/** The routes, from which both the typed client and the OpenAPI document are made. */
export const api = {
  listUsers: {
    method: 'GET',
    path: '/users',
    input: ListUsers,
    summary: 'List users',
    tags: ['users'],
    responses: { 200: json('One page of the users that match.', 'UserPage') },
  },
  createUser: {
    method: 'POST',
    path: '/users',
    input: CreateUser,
    summary: 'Create a user, from JSON or a form',
    tags: ['users'],
    responses: { 201: json('The new user.', 'User') },
  },
  getUser: {
    method: 'GET',
    path: '/users/{id}',
    input: GetUser,
    summary: 'Get a user',
    tags: ['users'],
    responses: { 200: json('The user.', 'User'), 404: notFound },
  },
  updateUser: {
    method: 'PATCH',
    path: '/users/{id}',
    input: UpdateUser,
    summary: 'Change some members of a user',
    tags: ['users'],
    responses: { 200: json('The changed user.', 'User'), 404: notFound },
  },
  deleteUser: {
    method: 'DELETE',
    path: '/users/{id}',
    input: DeleteUser,
    summary: 'Delete a user',
    tags: ['users'],
    responses: { 200: json('The deleted user.', 'User'), 403: json('The token is wrong.', 'Failure'), 404: notFound },
  },
  uploadPhoto: {
    method: 'POST',
    path: '/users/{id}/photos',
    input: UploadPhoto,
    summary: 'Upload a photo',
    description: 'The answer says what arrived. The files are not kept.',
    tags: ['photos'],
    responses: { 200: json('What arrived.', 'Upload'), 404: notFound },
  },
} as const satisfies Api
