/** A value now, or later if something had to be awaited for it. */
export type Eventually<Value> = Value | Promise<Value>

export function after<Value, Result>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** Like `then` with both functions, for work that may also give its value, or throw, at once. */
export function settling<Value, Result>(
  work: () => Eventually<Value>,
  next: (value: Value) => Eventually<Result>,
  fail: (failure: unknown) => never,
): Eventually<Result> {
  let value: Eventually<Value>
  try {
    value = work()
  } catch (failure) {
    return fail(failure)
  }
  return value instanceof Promise ? value.then(next, fail) : next(value)
}
