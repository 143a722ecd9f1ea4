import { formatDirective, parseTag } from '@reqbind/owl'
import { DefinitionError } from '../errors/definition-error.js'
import { Mistake } from '../errors/mistake.js'
import type { Declaration, KindDeclaration, Refinement, Wrapper } from '../fields/declaration.js'
import { setMember } from '../http/objects.js'

// The declarations that are made from others. Each waits for `define` to look inside, since the other may be a named
// type that is still being declared.

export interface Declared {
  readonly declaration: Declaration
}

type Members = NonNullable<KindDeclaration['members']>

function once(make: () => Declaration | undefined): () => Declaration | undefined {
  let made: Declaration | undefined
  let isBusy = false
  return () => {
    if (made) return made
    if (isBusy) throw new Mistake('it is made from itself; a t.type needs an object or a list to refer to itself in')
    isBusy = true
    try {
      made = make()
      return made
    } finally {
      isBusy = false
    }
  }
}

export const wrap = (
  type: string,
  tag: string | undefined,
  inner: Wrapper['inner'],
  more?: Partial<Wrapper>,
): Declared => ({
  declaration: { kind: 'wrapper', type, tag: tag ?? '', inner: once(inner), ...more },
})

export const refine = (type: Declared | undefined, test: Refinement, tag?: string): Declared =>
  wrap(
    'refine',
    tag,
    () => {
      if (typeof test !== 'function') throw new Mistake('t.refine needs a function that gives true, or a message')
      return type?.declaration
    },
    { test },
  )

/** What an object's tag says of all that is in it holds for an object made from it too. */
const isCovering = (name: string): boolean => /^(?:strict|secret|skipblank|coerce|notnull)$/.test(name)

function derived(
  builder: string,
  from: Declared | undefined,
  tag: string | undefined,
  change: (members: Members) => Members,
): Declared {
  return wrap(builder, tag, () => {
    const tags: string[] = []
    const tests: Refinement[] = []
    let object = from?.declaration
    for (; object?.kind === 'wrapper' && !object.nullable && tags.length < 100; object = object.inner()) {
      tags.push(object.tag)
      if (object.test) tests.push(object.test)
    }
    if (object?.kind !== 'object')
      throw new Mistake(`t.${builder} needs an object, such as t.object({ … }) or a named one, called as in Pet()`)
    if (tests.length > 0 && builder !== 'extend')
      throw new Mistake(`t.${builder} would take away what the test of t.refine looks at; refine its result instead`)
    const covering = new Set(
      [...tags, object.tag]
        .flatMap(parseTag)
        .filter(({ name }) => isCovering(name))
        .map(formatDirective),
    )
    const made: Declared = {
      declaration: {
        kind: 'object',
        type: 'object',
        tag: [...covering].join(';'),
        members: change(object.members ?? {}),
      },
    }
    return tests.reduceRight((inner, test) => refine(inner, test), made).declaration
  })
}

const choosing =
  (builder: string, keeps: boolean) =>
  (object: Declared | undefined, names: readonly string[], tag?: string): Declared =>
    derived(builder, object, tag, (members) => {
      const unknown = Array.isArray(names) ? names.find((name) => !Object.hasOwn(members, name)) : String(names)
      if (unknown !== undefined)
        throw new Mistake(
          `t.${builder} takes a list of the object's members, and ${unknown} is not one of ${Object.keys(members).join(', ')}`,
        )
      return Object.fromEntries(Object.entries(members).filter(([name]) => names.includes(name) === keeps))
    })

export const pick = /* @__PURE__ */ choosing('pick', true)
export const omit = /* @__PURE__ */ choosing('omit', false)

export const extend = (object: Declared | undefined, more: Members, tag?: string): Declared =>
  derived('extend', object, tag, (members) => ({ ...members, ...more }))

export const partial = (object: Declared | undefined, tag?: string): Declared =>
  derived('partial', object, tag, (members) =>
    Object.fromEntries(
      Object.entries(members).map(([name, member]) => [
        name,
        wrap('optional', '', () => member, { optional: true }).declaration,
      ]),
    ),
  )

let nesting = 0

/** A mistaken argument gives undefined here, for `define` to report with the field's name. */
export function declarationsOf(fields: object | undefined): Record<string, Declaration | undefined> {
  const endless = 'A declaration cannot hold itself; to refer to itself, a type needs t.type(name, () => …)'
  try {
    if (++nesting > 100) throw new DefinitionError('', endless)
    const declarations: Record<string, Declaration | undefined> = {}
    for (const name of Object.keys(fields ?? {}))
      setMember(declarations, name, (fields as Record<string, Declared | undefined>)[name]?.declaration)
    return declarations
  } catch (cause) {
    // A getter has used the constant that its own declaration is to become.
    throw cause instanceof ReferenceError ? new DefinitionError('', `${endless} (${cause.message})`, { cause }) : cause
  } finally {
    nesting--
  }
}
