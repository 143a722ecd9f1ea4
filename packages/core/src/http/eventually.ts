/** A value now, or later if something had to be awaited for it. */
export type Eventually<Value> = Value | Promise<Value>

export function after<Value, Result>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return value instanceof Promise ? value.then(next) : next(value)
}
