/** The ways to a proof of the principal root, in the order of cost. */
import { lengthen } from "../../../core/ball/long/mod.ts";
import { BallMatrix, select, transpose } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { solve } from "../../../core/ball/verify/mod.ts";
import type { Enclosure, Goal } from "../../../core/plugin/mod.ts";
import {
  assembled,
  type Attempt,
  attempts,
  encloseWanted,
  followedBy,
  forBlock,
  halvesOf,
  joined,
  type LongEffort,
  longIteration,
  precisionFor,
  proveSylvester,
  spansWideRange,
  tamed,
  untamed,
} from "../../../engines/equations/mod.ts";
import { encloseRoot } from "../../../engines/functions/mod.ts";
import type { SqrtmInput } from "../input.ts";
import { principalRoots } from "./approximation.ts";
import { SQUARE_ROOT } from "./equation.ts";

/** X = V·X′·V⁻¹, where X′ is the root of V⁻¹AV, for ever better bases V. */
function* tamedAttempts({ a }: SqrtmInput): Iterable<Attempt> {
  for (let next = tamed(a, untamed(a)); next; next = tamed(a, next)) {
    const { basis, matrix, lostBits } = next;
    for (const attempt of attempts(SQUARE_ROOT, { a: matrix }, principalRoots)) {
      yield followedBy(attempt, (x) => {
        const precision = precisionFor(x, lostBits);
        const value = solve(transpose(basis), transpose(multiply(basis, x, precision)), precision);
        return value && { value: transpose(value) };
      });
    }
  }
}

/** The root of [A₁ C; 0 A₂] is [X₁ Y; 0 X₂], where X₁Y + YX₂ = C. */
function byBlocks(a: BallMatrix, goal: Goal): Enclosure | null {
  const halves = halvesOf(a);
  if (!halves) return null;
  const [first, second] = halves,
    block = (part: readonly number[]): Enclosure | null =>
      proveRoot({ a: select(a, part, part) }, forBlock(goal));
  const x1 = block(first), x2 = x1 && block(second);
  const y = x2 && proveSylvester({ a: x1.value, b: x2.value, c: select(a, first, second) }, goal);
  if (!y) return null;
  const grid = [[x1.value, y.value], [BallMatrix.zeros(second.length, first.length), x2.value]];
  return joined(assembled(grid, halves, halves), "principal", { ...goal, coefficients: [a] });
}

/** Newton's iteration in long ball arithmetic, for a small matrix whose entries span a wide range. */
export function byNewton(a: BallMatrix, goal: Goal): Enclosure | null {
  const enclose = (effort: LongEffort): BallMatrix | null =>
    encloseRoot(lengthen(a, effort.precision), effort);
  return longIteration({ order: a.rows, enclose }, "principal", { ...goal, coefficients: [a] });
}

/** Encloses the principal root of every member, or gives null. */
export function proveRoot(input: SqrtmInput, goal: Goal): Enclosure | null {
  const plan = { approximations: principalRoots, otherForm: tamedAttempts, goal };
  return encloseWanted(SQUARE_ROOT, input, plan) ??
    (spansWideRange([input.a]) ? byBlocks(input.a, goal) : null) ??
    byNewton(input.a, goal);
}
