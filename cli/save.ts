import { resolve } from "node:path";
import { InputError } from "../core/errors.ts";
import {
  LONG_DIGITS,
  type SavableResult,
  writeResult,
} from "../core/formats/write/result_write.ts";
import { checkOutput } from "../core/formats/write/write.ts";
import { warn } from "./output.ts";

function realPath(path: string): string {
  try {
    return Deno.realPathSync(path);
  } catch {
    return resolve(path);
  }
}

/** Checks the target of `--out` before any work, and returns the function that writes to it. */
export function saverTo(
  path: string,
  inputs: readonly string[],
): (result: SavableResult) => Promise<void> {
  checkOutput(path);
  if (inputs.map(realPath).includes(realPath(path))) {
    throw new InputError(`Cannot write ${path}: it is one of the input files`);
  }
  return async (result): Promise<void> => {
    const lost = await writeResult(path, result);
    warn(`Saved ${path}`);
    if (lost.length === 0) return;
    const remedy = /\.(mat|npz)(\.gz)?$/i.test(path) || lost.includes(LONG_DIGITS)
      ? ".json"
      : ".json, .mat or .npz";
    warn(`Not saved, since this format cannot hold them: ${lost.join(", ")}. Use ${remedy}.`);
  };
}
