/** What a user is told of an exception. */
import { InputError } from "../core/errors.ts";
import { explain } from "./explain.ts";
import { MemoryError } from "./watch/watch.ts";

/** What the engine says when an array, a string or a WebAssembly memory cannot be had. */
const EXHAUSTED =
  /allocation failed|could not allocate|out of memory|maximum memory size|unable to grow|invalid string length/i;

function isUsersFault(error: unknown): error is Error {
  // A denied import arrives as a TypeError.
  const denied = error instanceof Deno.errors.NotCapable ||
    (error instanceof TypeError && error.message.includes("run again with the --allow-"));
  return denied || error instanceof InputError;
}

/** One line, and the exit status that goes with it. */
export function complaintAndStatus(error: unknown): [string, number] {
  if (isUsersFault(error)) return [error.message, 2];
  if (error instanceof MemoryError) return [error.message, 3];
  if (error instanceof RangeError && EXHAUSTED.test(error.message)) {
    return [`Ran out of memory: ${error.message}`, 3];
  }
  return [explain(error), 1];
}
