// Asks the generated types and Ajv about the same values: each named schema, and each JSON body of a request.
import { differences } from './differences.mjs'
import { at, escaped, operationsIn, referenceFor } from './reference.mjs'
import { damaged, randomFrom, sample } from './samples.mjs'

/** @typedef {import('./reference.mjs').Schema} Schema */

/**
 * @typedef {object} Subject
 * @property {'named' | 'request'} kind
 * @property {string} pointer
 * @property {unknown[]} examples
 * @property {(value: unknown) => Promise<boolean>} takes
 */

const samplesEach = 4
const damagesEach = 4

/** @type {(holder: Schema) => unknown[]} */
const examplesOf = ({ example, examples = [] }) =>
  [example, ...(Array.isArray(examples) ? examples : Object.values(examples).map((each) => each?.value))].filter(
    (each) => each !== undefined,
  )

/** @type {(document: Schema, text: string, exported: Schema) => Subject[]} */
function namedTypes(document, text, exported) {
  return [...text.matchAll(/^export const ([^\s:]+).*? = t\.type\('([^']+)'/gm)].flatMap(
    ([, identifier = '', name = '']) => {
      const schema = document.components?.schemas?.[name]
      // A type that is only used in forms holds files, which JSON does not.
      if (!schema || /"binary"/.test(JSON.stringify(schema))) return []
      /** @type {Subject['takes']} */
      const takes = async (value) => !(await exported[identifier]['~standard'].validate(value)).issues
      return { kind: 'named', pointer: `#/components/schemas/${escaped(name)}`, examples: examplesOf(schema), takes }
    },
  )
}

/** @type {(document: Schema, api: Schema) => Subject[]} */
function requestBodies(document, api) {
  const operations = operationsIn(document)
  return Object.values(api).flatMap(({ method, input }, index) => {
    const own = `${operations[index]}/requestBody`
    const holder = at(document, own)?.$ref ?? own
    const content = at(document, holder)?.content ?? {}
    const media = content['application/json']
    if (!media?.schema || /^(?:GET|HEAD)$/.test(method)) return []
    /** @type {Subject['takes']} */
    const takes = async (value) => {
      const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) }
      const { error } = await input.safeDecode(new Request('http://localhost/', init))
      return !error?.issues.some((/** @type {{ field?: string }} */ { field }) => /^body\b/.test(field ?? 'body'))
    }
    return {
      kind: 'request',
      pointer: `${holder}/content/application~1json/schema`,
      examples: examplesOf(media),
      takes,
    }
  })
}

/** @type {(document: Schema, module: import('./module.mjs').Module) => Promise<{ values: number, good: number, kinds: Map<string, number>, unexplained: string[] }>} */
export async function agreementOf(document, { url, text, inexact }) {
  const exported = await import(url)
  const original = referenceFor(document, [])
  /** @type {(kind: Subject['kind']) => [string, typeof original][]} */
  const changed = (kind) =>
    differences(document, inexact, kind).map(([name, rules]) => [name, referenceFor(document, rules)])
  const explanations = { named: changed('named'), request: changed('request') }
  const random = randomFrom(1)
  const found = { values: 0, good: 0, kinds: new Map(), unexplained: /** @type {string[]} */ ([]) }

  for (const { kind, pointer, examples, takes } of [
    ...namedTypes(document, text, exported),
    ...requestBodies(document, exported.api),
  ]) {
    const made = Array.from({ length: samplesEach }, () => sample(document, at(document, pointer), random) ?? null)
    const intact = [...examples, ...made]
    const broken = intact.flatMap((value) => Array.from({ length: damagesEach }, () => damaged(value, random)))
    for (const value of [...intact, ...broken]) {
      const [ours, theirs] = [await takes(value), original(pointer, value)]
      found.values++
      if (theirs) found.good++
      if (ours === theirs) continue
      const [name] = explanations[kind].find(([, check]) => check(pointer, value) === ours) ?? []
      if (name) found.kinds.set(name, (found.kinds.get(name) ?? 0) + 1)
      else
        found.unexplained.push(
          `${pointer} ${ours ? 'takes' : 'refuses'} ${JSON.stringify(value)
            .replace(/x{50,}/g, 'x…')
            .slice(0, 400)}`,
        )
    }
  }
  return found
}
