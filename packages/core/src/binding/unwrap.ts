import { type Directive, OwlError, parseTag } from '@reqbind/owl'
import { Mistake } from '../errors/mistake.js'
import type { Declaration, KindDeclaration, Wrapper } from '../fields/declaration.js'
import type { Field, Named } from '../fields/field.js'
import { isWellFormed } from '../http/charset.js'

/** A declaration with its wrappers taken off, and what they said. */
export interface Unwrapped extends Pick<Field, 'directives' | 'nullable' | 'optional' | 'tests' | 'named'> {
  readonly declaration: KindDeclaration
}

const parsed = new Map<string, readonly Directive[]>()

function directivesOf(tag: string): readonly Directive[] {
  let directives = parsed.get(tag)
  if (directives) return directives
  if (typeof tag !== 'string') throw new Mistake('the tag must be a string')
  if (!isWellFormed(tag)) throw new Mistake('its name or tag holds half of a surrogate pair')
  try {
    directives = parseTag(tag)
  } catch (cause) {
    throw cause instanceof OwlError ? new Mistake(cause.message, '', cause) : cause
  }
  if (parsed.size < 5000) parsed.set(tag, directives)
  return directives
}

type IsSource = (directive: Directive) => boolean

/** The sources and the use's `default` come first, then the type's directives, then the use's others. */
function merged(own: readonly Directive[], use: readonly Directive[], isSource: IsSource): readonly Directive[] {
  if (own.length === 0 || use.length === 0) return own.length === 0 ? use : own
  const inPlace = own.map((directive) => use.find(({ name }) => name === directive.name) ?? directive)
  const added = use.filter((directive) => !inPlace.includes(directive))
  const first = [
    ...added.filter(isSource),
    ...inPlace.filter(isSource),
    ...added.filter(({ name }) => name === 'default'),
  ]
  return [...new Set([...first, ...inPlace, ...added])]
}

const isOfPlace = (name: string): boolean => /^(?:default|required|nonzero|name|omitempty|inline)$/.test(name)

function wrapped(wrapper: Wrapper, inner: Unwrapped, isSource: IsSource): Unwrapped {
  const { nullable = false, test, optional = false, name } = wrapper
  if (nullable && wrapper.inner()?.type === 'nullable')
    throw new Mistake('declare it with a t.* builder, and t.nullable only once')
  const misplaced = nullable && inner.directives.find((directive) => isSource(directive) || isOfPlace(directive.name))
  if (misplaced) throw new Mistake(`with ${misplaced.name}, the tag goes on t.nullable, not on the type inside it`)
  const all = merged(inner.directives, directivesOf(wrapper.tag), isSource)
  const directives = optional ? all.filter((each) => each.name !== 'required' && each.name !== 'default') : all
  const tests = nullable && !inner.nullable ? inner.tests.map((each) => ({ ...each, takesNull: false })) : inner.tests
  const named: Named | undefined =
    name === undefined ? inner.named : { declaration: wrapper, directives, nullable: inner.nullable }
  return {
    declaration: inner.declaration,
    directives,
    named,
    nullable: nullable || inner.nullable,
    optional: optional || inner.optional,
    tests: test ? [...tests, { test, takesNull: true }] : tests,
  }
}

const noTests: Field['tests'] = []

export function unwrap(declared: Declaration | undefined, isSource: IsSource, depth = 0): Unwrapped {
  if (typeof declared?.kind !== 'string')
    throw new Mistake(
      'declare it with a t.* builder; a named type is called too, as in Pet(), and a Zod schema goes in t.schema',
    )
  if (depth > 100)
    throw new Mistake('it is nothing but itself; a t.type needs an object or a list to refer to itself in')
  if (declared.kind === 'wrapper') return wrapped(declared, unwrap(declared.inner(), isSource, depth + 1), isSource)
  return {
    declaration: declared,
    directives: directivesOf(declared.tag),
    nullable: false,
    optional: false,
    tests: noTests,
    named: undefined,
  }
}
