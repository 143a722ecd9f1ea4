export { type Binder, createBinder, type Define, define } from './binding/binder.js'
export type { Binding, DecodeResult, Infer, InferInput } from './binding/binding.js'
export type { BinderOptions, DecodeOptions, DefineOptions } from './binding/options.js'
export type { Api, Route } from './binding/route.js'
export type { CustomDirective, DecodeRuntime, EncodeRuntime } from './directives/custom-types.js'
export { BindError, type Problem } from './errors/bind-error.js'
export { DefinitionError } from './errors/definition-error.js'
export type { Issue, IssueCode } from './errors/issue.js'
export { type Builders, t } from './fields/builders.js'
export type {
  ArrayField,
  Field,
  Fields,
  FlagField,
  GroupField,
  MapField,
  NullableField,
  ObjectField,
  RecordField,
  ValueField,
} from './fields/types.js'
export type { BodyFormat, BundledFormat } from './formats/format.js'
export type { FileStore, FileWriter } from './request/file-store.js'
export type { Limits } from './request/limits.js'
export type { RequestSource } from './request/source.js'
