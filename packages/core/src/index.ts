export type { Authenticators, Handlers } from './api/handlers.js'
export type { Api, Route } from './api/route.js'
export { type BasicCredential, defineScheme, type SecurityRequirement } from './api/scheme.js'
export { type Binder, createBinder, type Define, define } from './binding/binder.js'
export type { Binding, DecodeResult, Infer, InferInput } from './binding/binding.js'
export type { BinderOptions, DefineOptions } from './binding/options.js'
export type { BodyFormat, BundledFormat } from './bodies/format.js'
export type { Builders } from './builders/builders.js'
export { t } from './builders/t.js'
export type { CustomDirective, DecodeRuntime, EncodeRuntime } from './directives/custom-types.js'
export { BindError, type Problem } from './errors/bind-error.js'
export { DefinitionError } from './errors/definition-error.js'
export type { Issue, IssueCode } from './errors/issue.js'
export type {
  ExtendedField,
  NamedField,
  NamedType,
  PartialField,
  PickedField,
  RetaggedField,
} from './fields/derived-types.js'
export type { BuiltinDirective } from './fields/tag-types.js'
export type {
  ArrayField,
  Field,
  Fields,
  FlagField,
  GroupField,
  LiteralField,
  MapField,
  NullableField,
  ObjectField,
  RecordField,
  UnionField,
  ValueField,
} from './fields/types.js'
export type { FileStore, FileWriter } from './http/file-store.js'
export type { Limits } from './http/limits.js'
export type { RequestSource } from './http/source.js'
export type { DecodeOptions } from './walk/incoming.js'
