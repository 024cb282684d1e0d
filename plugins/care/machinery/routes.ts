/** The ways to a proof of the stabilizing solution, the likely one first. */
import { select } from "../../../core/ball/matrix/mod.ts";
import type { Enclosure, Goal } from "../../../core/plugin/mod.ts";
import { isFarFromNormal } from "../../../engines/control/mod.ts";
import {
  blockDiagonal,
  encloseWanted,
  forBlock,
  joined,
  spansWideRange,
  uncoupledHalves,
} from "../../../engines/equations/mod.ts";
import type { CareInput } from "../input.ts";
import { stabilizingSolutions } from "./approximation.ts";
import { attemptsInTameState } from "./congruence.ts";
import { RICCATI } from "./equation.ts";
import { gainOf } from "./prepare.ts";
import { bySign } from "./sign.ts";

/** Subsystems that none of A, G and Q couples have a block diagonal solution. */
function byBlocks(input: CareInput, goal: Goal): Enclosure | null {
  const coefficients = [input.a, input.g, input.q], halves = uncoupledHalves(coefficients);
  const x = halves && blockDiagonal(halves, (part) => {
    const [a, g, q] = coefficients.map((x) => select(x, part, part));
    return proveStabilizing({ a, g, q }, forBlock(goal))?.value;
  });
  return x && joined(x, "stabilizing", { ...goal, coefficients, extrasOf: gainOf(input) });
}

/** Encloses the stabilizing solution of every member, or gives null. */
export function proveStabilizing(input: CareInput, goal: Goal): Enclosure | null {
  const plan = {
    approximations: stabilizingSolutions,
    otherForm: attemptsInTameState,
    needsOtherForm: isFarFromNormal,
    extrasOf: gainOf(input),
    goal,
  };
  return encloseWanted(RICCATI, input, plan) ??
    (spansWideRange([input.a, input.g, input.q]) ? byBlocks(input, goal) : null) ??
    bySign(input, goal);
}
