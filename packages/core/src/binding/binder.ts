import { builtinFormats } from '../bodies/builtins.js'
import { builtinDirectives } from '../directives/builtins.js'
import type { KnownBy } from '../fields/tag-types.js'
import type { Fields, PathsOf, Replacing, Shape } from '../fields/types.js'
import type { Binding } from './binding.js'
import { type Definer, definerOf } from './create-binding.js'
import { directivesWith, formatsWith } from './extensions.js'
import type { BinderOptions, DefineOptions } from './options.js'
import { createVocabulary } from './vocabulary.js'

/**
 * The type of `define`, and of a binder's.
 *
 * @example
 * export const defineStrictly: Define = createBinder({ strict: true }).define
 */
export interface Define<Custom extends string = never, NestedByDefault extends boolean = true> {
  <F extends Fields<KnownBy<Custom> | Custom | Replacing<Custom>>, Nested extends boolean = NestedByDefault>(
    fields: F,
    options?: DefineOptions<Nested>,
  ): Binding<
    Shape<F, false extends Nested ? 'outputOwn' : 'output'>,
    Shape<F, false extends Nested ? 'inputOwn' : 'input'>,
    PathsOf<F>
  >
  /** In the types alone. It keeps a `define` that skips nested directives from passing for one that runs them. */
  readonly '~nested'?: NestedByDefault | true
}

/**
 * A `define` with its own directives, codecs, formats and defaults.
 *
 * @example
 * const binder: Binder<'bearer'> = createBinder({ directives: { bearer } })
 */
export interface Binder<Custom extends string = never, NestedByDefault extends boolean = true> {
  readonly define: Define<Custom, NestedByDefault>
}

/**
 * Makes a binder. There is no global state to change.
 *
 * @example
 * const { define } = createBinder({ strict: true, bodyFormats: { xml } })
 */
export function createBinder<Custom extends string = never, Nested extends boolean = true>(
  options: BinderOptions<Custom, Nested> = {},
): Binder<NoInfer<Custom>, NoInfer<Nested>> {
  const defaults = { ...options } as BinderOptions
  const definer = definerOf(createVocabulary(directivesWith(defaults), formatsWith(defaults)), defaults)
  // The one place where the run-time plan meets the inferred type.
  return { define: (fields, own) => definer(fields, own) as never }
}

let builtin: Definer | undefined

/** What makes the bindings of the plain `define`. */
export function builtinDefiner(): Definer {
  builtin ??= definerOf(createVocabulary(builtinDirectives, builtinFormats), {})
  return builtin
}

/**
 * Declares where each input of a request comes from. Throws a `DefinitionError` for a mistake in the declaration.
 *
 * @example
 * const ListUsers = define({ page: t.int('query=page;default=1;min=1'), token: t.string('header=x-api-token;required') })
 * const { page, token } = await ListUsers.decode(request)
 */
export const define: Define = (fields, options) => builtinDefiner()(fields, options) as never
