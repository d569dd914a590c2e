/** The caller's input can't be used. The message names the cause, and is fit to show to a user. */
export class InputError extends Error {
  override readonly name = "InputError";
}
