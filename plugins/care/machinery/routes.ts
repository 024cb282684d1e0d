/** The ways to a proof of the stabilizing solution, the likely one first. */
import { BallMatrix, magnitude, select } from "../../../core/ball/matrix/mod.ts";
import { add, multiply, normFrobenius, transpose } from "../../../core/linalg/dense/mod.ts";
import type { Enclosure, Goal } from "../../../core/plugin/mod.ts";
import {
  assembled,
  type Attempt,
  encloseWanted,
  forBlock,
  halvesOf,
  joined,
  spansWideRange,
} from "../../../engines/equations/mod.ts";
import type { CareInput } from "../input.ts";
import { stabilizingSolutions } from "./approximation.ts";
import { attemptsInTameState } from "./congruence.ts";
import { RICCATI } from "./equation.ts";
import { gainOf } from "./prepare.ts";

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
  const { a, g, q } = input;
  const coefficients = [a, g, q], links = coefficients.map(magnitude).reduce((x, y) => add(x, y));
  const halves = halvesOf(BallMatrix.exact(add(links, transpose(links))));
  if (!halves) return null;
  const block = (part: readonly number[]): Enclosure | null => {
    const [a, g, q] = coefficients.map((x) => select(x, part, part));
    return proveStabilizing({ a, g, q }, forBlock(goal));
  };
  const x1 = block(halves[0]), x2 = x1 && block(halves[1]);
  if (!x2) return null;
  const [m, n] = halves.map(({ length }) => length);
  const grid = [[x1.value, BallMatrix.zeros(m, n)], [BallMatrix.zeros(n, m), x2.value]];
  const quest = { ...goal, coefficients, extrasOf: gainOf(input) };
  return joined(assembled(grid, halves, halves), "stabilizing", quest);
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
    (spansWideRange([input.a, input.g, input.q]) ? byBlocks(input, goal) : null);
}
