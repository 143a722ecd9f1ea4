import { type Route, typesOf } from '../routes/route.js'
import type { Scheme } from '../routes/security.js'
import { Names, pascalCase } from '../types/names.js'
import { type Definition, definitionsIn } from '../types/type.js'
import { writeDefinitions } from './definitions.js'
import { hasInput, isBinding, readsXml, routeText } from './routes.js'
import { block, comment, data, quote } from './text.js'
import type { Family } from './variants.js'

export interface Contents {
  /** The package that `t` comes from. */
  readonly core: string
  readonly title: string | undefined
  readonly families: readonly Family[]
  /** Definitions to write even if no route needs them. */
  readonly declared: readonly Definition[]
  readonly schemes: readonly Scheme[]
  readonly routes: readonly Route[]
}

/** The ending keeps it clear of keywords and imports. */
function variableFor(name: string, ending: 'Scheme' | 'Reply'): string {
  const stem = pascalCase(name.replace(/(?:scheme|response|reply)$/i, ''))
  const words = stem.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase())
  return /^\p{ID_Start}/u.test(words) ? `${words}${ending}` : `${ending.toLowerCase()}${words}`
}

export function writeModule({ core, title, families, declared, schemes, routes }: Contents): string {
  const identifiers = new Names(['Api', 'Infer', 'NamedType', 'defineScheme'])
  const types = routes.flatMap(typesOf)
  const definitions = writeDefinitions(families, [...declared, ...types.flatMap(definitionsIn)], identifiers)
  const schemeNames = new Map(schemes.map(({ name }) => [name, identifiers.take(variableFor(name, 'Scheme'))]))

  const hasXml = types.some(readsXml)
  const hasBindings = routes.some((route) => hasInput(route) || route.replies.some(isBinding))
  const shared = new Map<string, string>()
  const share = (name: string, binding: string): string => {
    const identifier = shared.get(binding) ?? identifiers.take(variableFor(name, 'Reply'))
    shared.set(binding, identifier)
    return identifier
  }
  const references = { identifierOf: definitions.identifierOf, schemes: schemeNames, share }
  const table = block(routes.map((route) => routeText(route, references)))
  const imports = [
    'type Api',
    ...(hasBindings ? [hasXml ? 'createBinder' : 'define'] : []),
    ...(schemes.length > 0 ? ['defineScheme'] : []),
    ...definitions.imports.map((name) => `type ${name}`),
    ...(types.length + definitions.statements.length > 0 ? ['t'] : []),
  ]
  const head = [
    '// Written by `reqbind generate` from an OpenAPI document. Running it again replaces any change made here.',
    `import { ${imports.join(', ')} } from ${quote(core)}`,
    ...(hasXml
      ? [`import { xml } from ${quote(`${core}/xml`)}`, '', 'const { define } = createBinder({ bodyFormats: { xml } })']
      : []),
  ]
  const statements = [
    head.join('\n'),
    ...definitions.statements,
    ...schemes.map(
      (scheme) =>
        `${comment(scheme)}export const ${schemeNames.get(scheme.name)} = defineScheme(${quote(scheme.safeName)}, ${data(scheme.data)})`,
    ),
    ...[...shared].map(([binding, identifier]) => `const ${identifier} = ${binding}`),
    `${comment({ description: title })}export const api = ${table} as const satisfies Api`,
  ]
  return `${statements.join('\n\n')}\n`
}
