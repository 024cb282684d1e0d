/**
 * Further enclosures for input whose own width limits the result. Each suffers from wrapping on
 * other matrices, so `auto` intersects them all.
 */
import { ballExp } from "../../../core/ball/elementary/mod.ts";
import { BallMatrix, roughNorm2Up } from "../../../core/ball/matrix/mod.ts";
import { ball, mulUp, upperOf } from "../../../core/ball/scalar/mod.ts";
import { largestEigenvalueUp } from "../../../core/ball/verify/mod.ts";
import { zeros } from "../../../core/linalg/dense/mod.ts";
import { type Method, runMethod } from "../../../core/plugin/mod.ts";
import named from "../methods/mod.ts";

/** Methods that cost many inverses or O(n⁴), and the order up to which they are worth it. */
const COSTLY = /^(contour|ver)/, COSTLY_ORDER = 40;

/**
 * A bound of ‖exp(X) − exp(M)‖₂ for the midpoint M and every member X: ‖X − M‖₂·e^μ, where μ bounds
 * the logarithmic norms of the members.
 */
export function perturbationBound(a: BallMatrix): number {
  const distance = roughNorm2Up(BallMatrix.fromParts(zeros(a.rows, a.cols), a.rad));
  return mulUp(distance, upperOf(ballExp(ball(largestEigenvalueUp(a, 1e-4)))));
}

/** The enclosures of the named methods that succeed. */
export function* namedEnclosures(a: BallMatrix): Generator<BallMatrix> {
  for (const method of named as Method[]) {
    if (method.kind !== "enclosure" || (a.rows > COSTLY_ORDER && COSTLY.test(method.name))) {
      continue;
    }
    const { outcome } = runMethod(method, { a });
    if (outcome.status === "verified") yield outcome.value;
  }
}
