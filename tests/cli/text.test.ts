import { parseTag } from '@reqbind/owl'
import fc from 'fast-check'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import { generate, json, object, string, typeOf } from './documents.ts'

const awkward = [
  "it's",
  '"quoted" \'both\'',
  '*/ ran() /*',
  `\`\${ran()}\``,
  "a';required;b='",
  'a,b;secret',
  'back\\',
  'line\nbreak\r\u2028ran()',
  '@ts-ignore',
  '@internal \u202e',
  '__proto__',
  'new',
]

/** The text is in every place that reaches the module. */
function documentWith(text: string): object {
  const self = { $ref: `#/components/schemas/${encodeURIComponent(text.replaceAll('~', '~0').replaceAll('/', '~1'))}` }
  const member = { description: text, enum: [text], default: text }
  const operation = {
    operationId: text,
    summary: text,
    description: text,
    tags: [text],
    security: [{ [text]: [text] }],
    parameters: ['query', 'cookie'].map((source) => ({ name: text, in: source, schema: { ...string, default: text } })),
    responses: { 200: { description: text, ...json(self) } },
  }
  const scheme = {
    type: 'oauth2',
    description: text,
    flows: { password: { tokenUrl: text, scopes: { [text]: text } } },
  }
  return {
    info: { title: text },
    paths: { [`/${text}`]: { get: operation } },
    components: { schemas: { [text]: object({ [text]: member, self }) }, securitySchemes: { [text]: scheme } },
  }
}

function expectInert(text: string): void {
  const module = generate(documentWith(text)).text
  const source = ts.createSourceFile('api.ts', module, ts.ScriptTarget.Latest, true)
  expect(source.parseDiagnostics).toEqual([])
  expect(source.commentDirectives).toBeUndefined()
  expect(source.statements).toHaveLength(5)
  const strings: string[] = []
  const visit = (node: ts.Node) => {
    if (ts.isStringLiteral(node)) strings.push(node.text)
    if (ts.isCallExpression(node)) {
      const callee = node.expression.getText()
      expect(callee).not.toBe('ran')
      const [tag] = callee === 't.string' ? node.arguments : []
      for (const { name, args } of tag ? parseTag(tag.text) : []) {
        expect(['query', 'cookie', 'default', 'path', 'required']).toContain(name)
        if (name === 'default' || name === 'cookie') expect([[], [text]]).toContainEqual(args)
      }
    }
    if (ts.isPropertyAssignment(node)) expect(node.name.text).not.toBe('__proto__')
    for (const { tagName } of ts.getJSDocTags(node)) expect(tagName.text).toBe('default')
    ts.forEachChild(node, visit)
  }
  visit(source)
  expect(strings).toContain(text)
  expect(module).not.toMatch(/[\r\u2028\u202e]/)
}

describe("a document's text stays text", () => {
  it.each(awkward)('%j', expectInert)

  it('in any mixture', () => {
    const piece = fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: 'grapheme', minLength: 1, maxLength: 3 }))
    const texts = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''))
    fc.assert(fc.property(texts, expectInert))
  })

  it('in a pattern', () => {
    expect(typeOf({ ...string, pattern: "a';trim" }).type).toBe(`t.string("pattern='a'';trim'")`)
  })

  it('in a member named __proto__', () => {
    expect(typeOf(object({ ['__proto__']: string })).type).toBe("t.object({ proto: t.string('name=__proto__') })")
  })
})

it('gives each schema an identifier and a name of its own', () => {
  const names = ['pet', 'Pet', 'a.b-c', '1st', 'class', 't', 'Api', 'größe', '«»', 'BindProblem']
  const { text } = generate({ components: { schemas: Object.fromEntries(names.map((name) => [name, string])) } })
  expect([...text.matchAll(/const (\S+) = t\.type\('(.*?)'/g)].map(([, id, name]) => `${id} ${name}`)).toEqual([
    'Pet pet',
    'Pet2 Pet',
    'ABC a.b-c',
    'Schema1st 1st',
    'Class class',
    'T t',
    'ApiSchema Api',
    'Größe Gr__e',
    'Schema Schema',
    'BindProblem BindProblem2',
  ])
})
