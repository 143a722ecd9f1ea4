import { BindError } from '../errors/bind-error.js'
import type { IssueCode } from '../errors/issue.js'
import type { Schema } from './checks.js'

const codes: IssueCode[] = [
  'required',
  'invalid',
  'constraint',
  'duplicate',
  'nesting',
  'syntax',
  'unknown_key',
  'malformed_body',
  'too_large',
  'unsupported_media',
]

const text = (description: string): Schema => ({ type: 'string', description })

export const problemSchema = (): Schema => ({
  type: 'object',
  description: 'Everything that is wrong with a request (RFC 9457).',
  examples: [
    new BindError([
      { code: 'invalid', field: 'page', source: 'query', key: 'page', message: 'page must be an integer' },
    ]).toJSON(),
  ],
  required: ['type', 'title', 'status', 'detail', 'errors'],
  properties: {
    type: { type: 'string', format: 'uri-reference' },
    title: { type: 'string' },
    status: { type: 'integer' },
    detail: { type: 'string' },
    errors: {
      type: 'array',
      items: {
        type: 'object',
        required: ['code', 'field', 'source', 'key', 'message'],
        properties: {
          code: { type: 'string', enum: [...codes] },
          field: text("The path in the server's value."),
          source: text('The part of the request.'),
          key: text('What the client wrote; a JSON Pointer in a body.'),
          directive: text('The rule that was broken.'),
          expected: text('What would be right, in short.'),
          message: text('What would be right, as a sentence.'),
          value: text('The value, if the server exposes values.'),
        },
      },
    },
  },
})

const problem = (description: string): Schema => ({
  description,
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/BindProblem' } } },
})

export const problemResponses = (hasBody: boolean): Record<string, Schema> => ({
  ...(hasBody && {
    400: problem('The body is malformed.'),
    413: problem('The request passes a limit.'),
    415: problem('The media type, charset or encoding of the body is not supported.'),
  }),
  422: problem('Some inputs are missing or invalid.'),
})
