import { BindError } from '../errors/bind-error.js'
import type { Issue, IssueCode } from '../errors/issue.js'
import { malformed, unsupported } from '../errors/refusal.js'
import { defaultLimits, tooLarge } from '../http/limits.js'
import type { Schema } from '../schemas/checks.js'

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

function problem(description: string, issue: Issue, status?: 401): [number, Schema] {
  const example = new BindError([issue], status && { status }).toJSON()
  const media = { schema: { $ref: '#/components/schemas/BindProblem' }, example }
  return [example.status, { description, content: { 'application/problem+json': media } }]
}

export function problemResponses(hasBody: boolean): Record<string, Schema> {
  const invalid: Issue = {
    code: 'invalid',
    field: 'page',
    source: 'query',
    key: 'page',
    message: 'page must be an integer',
  }
  const ofBodies = [
    problem('The body is malformed.', malformed('The body is not valid JSON at position 7').issue),
    problem('The request passes a limit.', tooLarge('body', defaultLimits.body).issue),
    problem(
      'The media type, charset or encoding of the body is not supported.',
      unsupported('The body must be sent with the Content-Type application/json', 'application/json').issue,
    ),
  ]
  return Object.fromEntries([...(hasBody ? ofBodies : []), problem('Some inputs are missing or invalid.', invalid)])
}

export function unauthorizedResponse(): Record<string, Schema> {
  const issue: Issue = {
    code: 'required',
    field: '',
    source: 'header',
    key: 'authorization',
    message: 'A credential is required',
  }
  return Object.fromEntries([problem('A credential is missing or was refused.', issue, 401)])
}
