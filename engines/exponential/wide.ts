/**
 * Further enclosures for input whose own width limits the result. Each suffers from wrapping on
 * other matrices, so all are intersected. See docs/proofs/expm-auto.md, "Wide input".
 */
import { ballExp } from "../../core/ball/elementary/mod.ts";
import {
  add,
  BallMatrix,
  midpoint,
  normInfUp,
  roughNorm2Up,
  subtract,
  widen,
} from "../../core/ball/matrix/mod.ts";
import { ball, mulUp, UNIT, upperOf } from "../../core/ball/scalar/mod.ts";
import { largestEigenvalueUp } from "../../core/ball/verify/mod.ts";
import { maxAbs, tabulate, zeros } from "../../core/linalg/dense/mod.ts";
import { maxRadius } from "../../core/plugin/mod.ts";
import { survey } from "./forecast.ts";
import { type Passes, runPasses } from "./passes.ts";
import { balanced, unreduced } from "./reduction.ts";

/** Enclosures of exp(A) by other methods. They are asked for one by one. */
export type OtherMethods = (a: BallMatrix) => Iterable<BallMatrix>;

/** Up to the first order the other methods always run; up to the second, a second pass does. */
const TINY = 12, MODERATE = 100;
/** A result this much wider than that of a normal matrix is worth the other methods' time. */
const SUSPECT = 10, SUSPECT_IF_LARGE = 1000;

function radiiOf(a: BallMatrix): BallMatrix {
  return BallMatrix.fromParts(zeros(a.rows, a.cols), a.rad);
}

/**
 * A bound of ‖exp(X) − exp(M)‖₂ for the midpoint M and every member X: ‖X − M‖₂·e^μ, where μ bounds
 * the logarithmic norms of the members.
 */
export function perturbationBound(a: BallMatrix): number {
  return mulUp(roughNorm2Up(radiiOf(a)), upperOf(ballExp(ball(largestEigenvalueUp(a, 1e-4)))));
}

/** Whether the enclosure is far wider than ‖rad A‖·max|exp(A)|, which a normal matrix would give. */
export function isSuspect({ a, value }: Pick<Passes, "a" | "value">): boolean {
  if (!value) return true;
  const size = maxAbs(value.mid), radius = maxRadius(value);
  const factor = a.rows > MODERATE ? SUSPECT_IF_LARGE : SUSPECT;
  return radius > size || radius > factor * size * (normInfUp(radiiOf(a)) + UNIT);
}

/** Tries the other ways around the wrapping of the input's radii. */
export function unwrap(found: Passes, others: OtherMethods): void {
  const { a } = found, spread = perturbationBound(a), { mass, width } = survey(a);
  if (spread < (found.value ? maxRadius(found.value) : Infinity)) {
    const center = runPasses(midpoint(a), { digits: Math.min(found.goal.digits, 20) }).value;
    found.offer(center && widen(center, spread));
  }
  const wide = width > 2 * UNIT * mass, worth = (): boolean => wide || isSuspect(found);
  if (found.missing === 0 || (a.rows > MODERATE && !worth())) return;
  found.pass(balanced(a) ?? unreduced(a), { error: 1e-17, careful: true, norm: 1 / 32 });
  if (found.missing > 0 && (a.rows <= TINY || worth())) {
    for (const x of others(a)) found.offer(x);
  }
}

/** About how far the exponentials of two corners of the input lie apart: the range is no less. */
export function sampledRange(a: BallMatrix): number {
  const rad = a.radii(), n = a.rows, center = midpoint(a);
  const ranges = [0, 1].map((which) => {
    const sign = (at: number): number => which === 0 || Math.sin((at + 1) ** 2) > 0 ? 1 : -1;
    const step = BallMatrix.exact(tabulate(n, n, (i, j) => sign(i * n + j) * rad[i * n + j]));
    const [x, y] = [add, subtract].map((move) =>
      runPasses(midpoint(move(center, step)), { digits: 15 }).value
    );
    return x && y ? maxAbs(subtract(x, y).mid) : Infinity;
  });
  return Math.max(...ranges);
}
