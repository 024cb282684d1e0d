/** Subsystems that none of A, B and C couples have a block diagonal solvent. */
import { select } from "../../../core/ball/matrix/mod.ts";
import type { Enclosure, Goal } from "../../../core/plugin/mod.ts";
import {
  blockDiagonal,
  forBlock,
  joined,
  spansWideRange,
  uncoupledHalves,
} from "../../../engines/equations/mod.ts";
import type { QmeInput } from "../input.ts";

/** Some solvent, from those that `prove` finds for the blocks, where one scaling cannot serve all. */
export function byBlocks(
  { a, b, c }: QmeInput,
  goal: Goal,
  prove: (input: QmeInput, goal: Goal) => Enclosure | null,
): Enclosure | null {
  const coefficients = [a, b, c];
  const halves = spansWideRange(coefficients) ? uncoupledHalves(coefficients) : null;
  const x = halves && blockDiagonal(halves, (part) => {
    const [a, b, c] = coefficients.map((x) => select(x, part, part));
    return prove({ a, b, c }, forBlock(goal))?.value;
  });
  return x && joined(x, null, { ...goal, coefficients });
}
