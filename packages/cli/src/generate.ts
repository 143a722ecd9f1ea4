import { Budget } from './document/limits.js'
import type { Document } from './document/load.js'
import type { Note } from './document/note.js'
import { writeModule } from './module/module.js'
import { type Inexact, inexactPlaces } from './report.js'
import { inputOf } from './routes/input.js'
import { type Operation, operationsIn, select } from './routes/operations.js'
import { Paths } from './routes/paths.js'
import { repliesOf } from './routes/replies.js'
import type { Route, Scope } from './routes/route.js'
import { schemesOf, securityOf } from './routes/security.js'
import { SchemaReader } from './schemas/reader.js'
import { Resolver } from './schemas/resolver.js'
import { Translator } from './types/translator.js'
import { definitionsIn } from './types/type.js'

export interface Options {
  /** The package that the module imports from. */
  readonly core: string
  /** Tags and operationIds. */
  readonly only?: readonly string[] | undefined
}

export interface Generated {
  readonly text: string
  readonly operations: readonly string[]
  readonly inexact: readonly Inexact[]
}

export function generate(document: Document, { core, only }: Options): Generated {
  const { root } = document
  const schemas = new SchemaReader(document.version)
  const named = schemas.declare(root.get('components').followed().get('schemas').followed().members())
  const translator = new Translator(new Resolver(new Budget()))
  const paths = new Paths()
  const allSchemes = schemesOf(root)

  const routeOf = (operation: Operation): Route => {
    const notes: Note[] = []
    const scope: Scope = {
      document,
      schemas,
      contextFor: (use) => translator.contextFor(use, notes),
      note: (place, reason) => void notes.push({ place, reason }),
    }
    const template = paths.templateOf(operation, scope)
    const [input, replies] = [inputOf(operation, template, scope), repliesOf(operation, scope)]
    const security = securityOf(operation.node, root)
    for (const { scheme } of security.flat())
      notes.push(...(allSchemes.find(({ name }) => name === scheme)?.notes ?? []))
    return { ...operation, path: template.path, security, input, replies, notes }
  }
  const operations = operationsIn(root)
  const routes = (only ? select(operations, only) : operations).map(routeOf)

  const { translate } = translator.contextFor({ direction: 'reply', wire: 'json' }, [])
  const unused = named.filter(({ schema }) => !translator.definitions.has(schema))
  const declared = only ? [] : unused.map(translate).flatMap(definitionsIn)
  // The document's own names are handed out first.
  const schemasInOrder = new Set([...named.map(({ schema }) => schema), ...translator.definitions.keys()])
  const families = [...schemasInOrder].map((schema) => [...(translator.definitions.get(schema)?.values() ?? [])])
  const needed = new Set(routes.flatMap(({ security }) => security.flat().map(({ scheme }) => scheme)))
  const schemes = allSchemes.filter(({ name }) => !only || needed.has(name))

  return {
    text: writeModule({ core, title: root.get('info').text('title'), families, declared, schemes, routes }),
    operations: routes.map(({ name }) => name),
    inexact: inexactPlaces(
      routes,
      declared,
      schemes.flatMap(({ notes }) => notes),
    ),
  }
}
