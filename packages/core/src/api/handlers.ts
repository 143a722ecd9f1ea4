import type { Binding, Infer } from '../binding/binding.js'
import type { Answer, AuthOf, Credentials, RequirementsOf } from './reply-types.js'
import type { Api } from './route.js'

// The types of the arguments of `mount` and `createHandler`.

type Eventually<Value> = Value | PromiseLike<Value>

type Handle<Route, Auth, Host> = (
  input: Route extends { input: infer Bound extends Binding } ? Infer<Bound> : Record<never, never>,
  context: Host & { auth: AuthOf<Route, Auth> },
) => Eventually<(Route extends { output: infer Output } ? Answer<Output> : never) | Response>

type Colon<Segment> = Segment extends `:${infer Name}`
  ? Name extends `${string}${'.' | '-' | ':'}${string}`
    ? string
    : Name
  : Segment extends `${string}${'.' | '-'}:${string}`
    ? string
    : never
type Colons<Path> = Path extends `${infer Segment}/${infer Rest}` ? Colon<Segment> | Colons<Rest> : Colon<Path>
type Braces<Path> = Path extends `${string}{${infer Name}}${infer Rest}` ? Name | Braces<Rest> : never
type Placeholders<Path> = string extends Path
  ? string
  : Path extends `${infer Own}${'?' | '#'}${string}`
    ? Placeholders<Own>
    : Braces<Path> | (Path extends `${string}:${string}` ? Colons<Path> : never)

type Unpaired<Names, Keys> = string extends Names | Keys
  ? never
  :
      | (Names extends string
          ? [Keys & (Names | `!${Names}`)] extends [never]
            ? `The placeholder ${Names} has no path field`
            : never
          : never)
      | (Keys extends `!${infer Key}`
          ? Key extends Names
            ? never
            : `The path field ${Key} has no placeholder`
          : never)

/** What is wrong with a route's path, as far as the types can see. */
type Mismatch<Route> = Route extends { path: infer Path }
  ? Unpaired<Placeholders<Path>, Route extends { input: Binding<unknown, never, infer Keys> } ? Keys : never>
  : never

/**
 * A handler for each route. `Auth` has what each scheme's `authenticate` gives.
 *
 * @example
 * const handlers: Handlers<typeof api, { token: User }> = { me: (_, { auth }) => ({ status: 200, data: auth.token }) }
 */
export type Handlers<Routes extends Api, Auth = Record<never, never>, Host = unknown, Middleware = never> = {
  readonly [Name in keyof Routes]: [Mismatch<Routes[Name]>] extends [never]
    ?
        | Handle<Routes[Name], Auth, Host>
        | { readonly before: readonly Middleware[]; readonly handle: Handle<Routes[Name], Auth, Host> }
    : Mismatch<Routes[Name]>
}

type CredentialsOf<Routes extends Api> = Credentials<RequirementsOf<Routes[keyof Routes]>>

/**
 * A function for each scheme that the routes list. With `satisfies`, each keeps the type of what it gives.
 *
 * @example
 * const authenticate = { token: (text) => users.byToken(text) } satisfies Authenticators<typeof api>
 */
export type Authenticators<Routes extends Api, Host = unknown, Result = unknown> = {
  readonly [Name in keyof CredentialsOf<Routes>]: (
    credential: CredentialsOf<Routes>[Name],
    context: Host & { scopes: readonly string[] },
  ) => Result
}

/** What those functions give when they do not refuse. */
export type AuthFrom<Functions> = {
  [Name in keyof Functions]: Functions[Name] extends (...args: never) => infer Result
    ? Exclude<Awaited<Result>, false | 0 | 0n | '' | null | undefined | ReturnType<() => void>>
    : never
}

/** The option that routes with `security` demand. */
export type Authenticating<Routes extends Api, Functions> = [keyof CredentialsOf<Routes>] extends [never]
  ? { readonly authenticate?: Functions }
  : { readonly authenticate: Functions }

/** The routes, provided that they need no options. */
export type Unsecured<Routes extends Api> = [keyof CredentialsOf<Routes>] extends [never]
  ? unknown
  : `Pass options with authenticate for ${keyof CredentialsOf<Routes> & string} before the handlers`
