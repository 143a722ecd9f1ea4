import { body } from './body.js'
import { bounds } from './bounds.js'
import { fallback } from './default.js'
import type { DirectiveDefinition, Directives } from './definition.js'
import { describing } from './describing.js'
import { files } from './files.js'
import { implied } from './implied.js'
import { pairSources } from './pair-sources.js'
import { presence } from './presence.js'
import { strings } from './strings.js'
import { textSources } from './text-sources.js'

const directives: Directives = {
  ...pairSources,
  ...textSources,
  body,
  default: fallback,
  ...presence,
  ...bounds,
  ...strings,
  ...files,
  ...describing,
  ...implied,
}

export const builtinDirectives: ReadonlyMap<string, DirectiveDefinition> = new Map(Object.entries(directives))
