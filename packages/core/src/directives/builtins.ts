import { body } from './body.js'
import { bounds } from './bounds.js'
import { fallback } from './default.js'
import type { Directives } from './definition.js'
import { describing } from './describing.js'
import { files } from './files.js'
import { implied } from './implied.js'
import { pairSources } from './pair-sources.js'
import { presence } from './presence.js'
import { strings } from './strings.js'
import { textSources } from './text-sources.js'

export const builtinDirectives: Directives = {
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
