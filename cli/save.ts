import { resolve } from "node:path";
import type { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { InputError } from "../core/errors.ts";
import { checkOutput, writeMatrix } from "../core/formats/write/write.ts";
import type { Matrix } from "../core/linalg/dense/matrix.ts";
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
): (value: Matrix | BallMatrix) => Promise<void> {
  checkOutput(path);
  if (inputs.map(realPath).includes(realPath(path))) {
    throw new InputError(`Cannot write ${path}: it is one of the input files`);
  }
  return async (value): Promise<void> => {
    await writeMatrix(path, value);
    warn(`Saved ${path}`);
  };
}
