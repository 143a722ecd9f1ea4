import { body } from './body.js'
import { bounds } from './bounds.js'
import { declaredOnly } from './declared-only.js'
import { fallback } from './default.js'
import type { DirectiveDefinition, Directives } from './definition.js'
import { describing } from './describing.js'
import { files } from './files.js'
import { checkType, chooseOption, ownMembers, readItem, readPart } from './implied.js'
import { json } from './json-source.js'
import { pairSources } from './pair-sources.js'
import { presence, unsent } from './presence.js'
import { refine } from './refine.js'
import { step } from './step.js'
import { strings } from './strings.js'
import { textSources } from './text-sources.js'
import { unique } from './unique.js'
import { unsentDefault } from './unsent-default.js'

/** The implied directives that come before a field's own, and those that follow them. */
export const leading: Directives = { __type: checkType, __default: unsentDefault, __read: readPart, __item: readItem }
export const trailing: Directives = {
  __unsent: unsent,
  __option: chooseOption,
  __own: ownMembers,
  __refine: refine,
  __declared: declaredOnly,
}

const directives: Directives = {
  ...pairSources,
  ...textSources,
  body,
  json,
  default: fallback,
  ...presence,
  ...bounds,
  step,
  unique,
  ...strings,
  ...files,
  ...describing,
  ...leading,
  ...trailing,
}

export const builtinDirectives: ReadonlyMap<string, DirectiveDefinition> = new Map(Object.entries(directives))
