/** The `verimat` command. Exit status: 0 an answer, 1 no proof, 2 bad usage or input. */
import { InputError } from "../core/errors.ts";
import { dispatch } from "./dispatch.ts";
import { explain } from "./explain.ts";
import { warn } from "./output.ts";

function isUsersFault(error: unknown): boolean {
  // A denied import arrives as a TypeError.
  const denied = error instanceof Deno.errors.NotCapable ||
    (error instanceof TypeError && error.message.includes("run again with the --allow-"));
  return denied || error instanceof InputError;
}

try {
  Deno.exit(await dispatch(Deno.args));
} catch (error) {
  warn(`verimat: ${isUsersFault(error) ? (error as Error).message : explain(error)}`);
  Deno.exit(isUsersFault(error) ? 2 : 1);
}
