/** Bad usage or input. The message names the cause and the place; commands exit with status 2. */
export class InputError extends Error {
  /** What tells it from other errors. */
  override name = "InputError";
}
