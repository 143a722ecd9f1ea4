import type { Infer, InferInput, Typed } from '../binding/binding.js'
import type { Problem } from '../errors/bind-error.js'
import type { SecurityRequirement } from './scheme.js'

// What the compiler makes of a route's `output` and `security`.

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type NumberIn<Text> = Text extends `${infer Value extends number}` ? Value : never

interface Classes {
  '1XX': NumberIn<`1${Digit}${Digit}`>
  '2XX': NumberIn<`2${Digit}${Digit}`>
  '3XX': NumberIn<`3${Digit}${Digit}`>
  '4XX': NumberIn<`4${Digit}${Digit}`>
  '5XX': NumberIn<`5${Digit}${Digit}`>
}

type Exact<Keys> = Keys extends number ? Keys : NumberIn<Keys>

/** The statuses that one key of an output stands for, given all its keys. */
type StatusOf<Key, Keys> = Key extends number
  ? Key
  : Key extends keyof Classes
    ? Exclude<Classes[Key], Exact<Keys>>
    : Key extends 'default'
      ? Exclude<Classes[Exclude<keyof Classes, Keys>], Exact<Keys>>
      : NumberIn<Key>

type Atom = string | number | boolean | bigint | null | undefined | Date | Uint8Array | ((...args: never) => unknown)

/** A reply only reads its data, and leaves out an optional member that is null, as a database row has it. */
type Sendable<Value> = Value extends Atom
  ? Value
  : unknown extends Value
    ? Value
    : Value extends readonly (infer Item)[]
      ? readonly Sendable<Item>[]
      : Value extends Blob
        ? Blob
        : Value extends Map<infer Key, infer Item>
          ? ReadonlyMap<Key, Sendable<Item>>
          : { [Key in keyof Value]: Sendable<Value[Key]> | (undefined extends Value[Key] ? null | undefined : never) }

/** What a handler may give. */
export type Answer<Output> = {
  [Key in keyof Output]: Output[Key] extends Typed
    ? {
        status: StatusOf<Key, keyof Output>
        data: Sendable<InferInput<Output[Key]>>
        headers?: NonNullable<RequestInit['headers']>
      }
    : { status: StatusOf<Key, keyof Output>; data?: undefined; headers?: NonNullable<RequestInit['headers']> }
}[keyof Output]

type Received<Status, Data> = [Status] extends [never]
  ? never
  : [Status] extends [Classes['2XX']]
    ? { status: Status; ok: true; data: Data; response: Response }
    : [Status & Classes['2XX']] extends [never]
      ? { status: Status; ok: false; data: Data; response: Response }
      : Received<Extract<Status, Classes['2XX']>, Data> | Received<Exclude<Status, Classes['2XX']>, Data>

/** The statuses that reqbind itself may answer a route with. */
type Refusals<Route> =
  | (Route extends { input: object } ? 400 | 413 | 415 | 422 : never)
  | (Route extends { security: readonly [unknown, ...unknown[]] } ? 401 : never)

/** What a client gets. The `infer` keeps this private name out of hovers and of an app's declarations. */
export type Reply<Route, Output> =
  | {
      [Key in keyof Output]: Received<
        StatusOf<Key, keyof Output>,
        Output[Key] extends Typed ? Infer<Output[Key]> : undefined
      >
    }[keyof Output]
  | Received<Exclude<Refusals<Route>, Exact<keyof Output>>, Problem> extends infer Each
  ? Each
  : never

type Flat<Alternative> = Alternative extends readonly (infer Each)[] ? Each : Alternative

/** All that some routes require. */
export type RequirementsOf<Route> = Route extends { security: readonly (infer Alternative)[] }
  ? Extract<Flat<Alternative>, SecurityRequirement>
  : never

/** The credential of each scheme, by its name. */
export type Credentials<Required extends SecurityRequirement> = {
  [Each in Required as Each['name']]: Each extends SecurityRequirement<string, infer Credential> ? Credential : never
}

/** The names that some alternative goes without. */
type Lacking<Alternative, Names> = Alternative extends unknown
  ? Exclude<Names, (Flat<Alternative> & SecurityRequirement)['name']>
  : never

type AuthBy<Auth, Names, Optional> = {
  [Name in Exclude<Names, Optional> & string]: Name extends keyof Auth ? Auth[Name] : unknown
} & { [Name in Optional & string]?: Name extends keyof Auth ? Auth[Name] : unknown }

/** A handler's `auth`: what each scheme gave, optional unless every alternative has it. */
export type AuthOf<Route, Auth> = Route extends { security: readonly (infer Alternative)[] }
  ? AuthBy<Auth, RequirementsOf<Route>['name'], Lacking<Alternative, RequirementsOf<Route>['name']>> extends infer Both
    ? { [Name in keyof Both]: Both[Name] }
    : never
  : Record<never, never>
