import { toOpenAPI } from '@reqbind/core/openapi'
import { api } from './api.js'

export const document = toOpenAPI(api, {
  title: 'Users',
  version: '1.0.0',
  description: 'An example of reqbind, with an [upload form](/upload). A restart undoes every change.',
})
