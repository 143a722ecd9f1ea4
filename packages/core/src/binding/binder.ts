import { builtinDirectives } from '../directives/builtins.js'
import type { BuiltinDirective } from '../fields/tag-types.js'
import type { Fields, Shape } from '../fields/types.js'
import { builtinFormats } from '../formats/builtins.js'
import type { Binding } from './binding.js'
import { createBinding } from './create-binding.js'
import { directivesWith, formatsWith } from './extensions.js'
import type { BinderOptions, DefineOptions } from './options.js'
import { createVocabulary, type Vocabulary } from './vocabulary.js'

/**
 * The type of `define`, and of a binder's.
 *
 * @example
 * export const defineStrictly: Define = createBinder({ strict: true }).define
 */
export interface Define<Custom extends string = never, NestedByDefault extends boolean = true> {
  <F extends Fields<BuiltinDirective | Custom>, Nested extends boolean = NestedByDefault>(
    fields: F,
    options?: DefineOptions<Nested>,
  ): Binding<
    Shape<F, false extends Nested ? 'outputOwn' : 'output'>,
    Shape<F, false extends Nested ? 'inputOwn' : 'input'>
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
  return binderOf(createVocabulary(directivesWith(defaults), formatsWith(defaults)), defaults)
}

function binderOf<Custom extends string, Nested extends boolean>(
  vocabulary: Vocabulary,
  defaults: BinderOptions,
): Binder<Custom, Nested> {
  // The one place where the run-time plan meets the inferred type.
  return { define: (fields, own) => createBinding(vocabulary, defaults, fields, own) as never }
}

let builtinBinder: Binder | undefined

/**
 * Declares where each input of a request comes from. Throws a `DefinitionError` for a mistake in the declaration.
 *
 * @example
 * const ListUsers = define({ page: t.int('query=page;default=1;min=1'), token: t.string('header=x-api-token;required') })
 * const { page, token } = await ListUsers.decode(request)
 */
export const define: Define = (fields, options) => {
  builtinBinder ??= binderOf(createVocabulary(builtinDirectives, builtinFormats), {})
  return builtinBinder.define(fields, options)
}
