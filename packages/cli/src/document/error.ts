/** A mistake in what the command was given. Its message starts with the place, and is all that the user sees. */
export class InputError extends Error {
  constructor(place: string, reason: string) {
    super(`${place}: ${reason}`)
  }
}
