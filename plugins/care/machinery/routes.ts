/** The ways to a proof of the stabilizing solution, the likely one first. */
import { BallMatrix, select } from "../../../core/ball/matrix/mod.ts";
import { multiply, normFrobenius } from "../../../core/linalg/dense/mod.ts";
import type { Enclosure, Goal } from "../../../core/plugin/mod.ts";
import {
  type Attempt,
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

/**
 * ‖S‖/√‖S²‖ is below n^¼ for a normal closed loop S. Beyond this, as with 18 integrators, a proof
 * in the given state has no box of uniqueness to offer, and soon fails altogether.
 */
const FAR_FROM_NORMAL = 25;

function isFarFromNormal({ equation, start }: Attempt): boolean {
  const loop = equation.expand(BallMatrix.exact(start), { slices: 1 })!.right.mid;
  return normFrobenius(loop) > FAR_FROM_NORMAL * Math.sqrt(normFrobenius(multiply(loop, loop)));
}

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
