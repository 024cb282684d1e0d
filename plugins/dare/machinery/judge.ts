/** How the unverified methods are run and judged. */
import {
  adjoint,
  fromRows,
  type Matrix,
  multiply,
  scale,
  subtract,
} from "../../../core/linalg/dense/mod.ts";
import { type Approximation, failed, type Failure } from "../../../core/plugin/mod.ts";
import { conclude, termSize } from "../../../engines/classical/mod.ts";
import { SINGULAR_DESCRIPTOR } from "../../../engines/control/mod.ts";
import { pointInFrame, spectrumOf } from "../../../engines/equations/mod.ts";
import type { Coefficients, DareInput } from "../input.ts";
import { closedLoop, midpointsOf, recursion } from "./floating.ts";
import { RICCATI } from "./model.ts";
import { standardOf } from "./routes.ts";

/** Rounding errors of size ε move an eigenvalue of the unit circle by √ε to either side. */
const NEAR_CIRCLE = 1e-7;

/** F(X) for the midpoints; NaN where R + BᴴXB is singular. */
export function residualOf(input: DareInput, x: Matrix): Matrix {
  const c = midpointsOf(input), at = closedLoop(c, x), e = input.e?.mid;
  return at
    ? subtract(recursion(c, x, at), e ? multiply(adjoint(e), multiply(x, e)) : x)
    : scale(x, NaN);
}

/** Runs a method on the scaled equation without E, and accepts only a stabilizing solution. */
export function judged(
  input: DareInput,
  method: (c: Coefficients<Matrix>) => Matrix | string,
): Approximation | Failure {
  const standard = standardOf(input);
  if (!standard) return failed(SINGULAR_DESCRIPTOR);
  const [scaling] = RICCATI.scalings(standard);
  const found = method(midpointsOf(RICCATI.rescale(standard, scaling)));
  if (typeof found === "string") return failed(found);
  const x = pointInFrame(found, RICCATI.frame(scaling)),
    c = midpointsOf(standard),
    at = closedLoop(c, x);
  if (!at) return failed("R + BᴴXB is singular at the matrix found");
  const radius = Math.max(...spectrumOf(at.loop).map(({ re, im }) => Math.hypot(re, im)));
  const outcome = conclude({
    residual: (x) => residualOf(standard, x),
    scale: (x) =>
      termSize(x) + termSize(adjoint(c.a), x, c.a) + termSize(c.s, at.gain) + termSize(c.q),
    reject: () =>
      radius >= 0 && radius < 1 - NEAR_CIRCLE
        ? null
        : `the closed loop has the spectral radius ${
          radius.toPrecision(8)
        }, which is not clearly below 1`,
  }, x);
  if (outcome.status === "failed") return outcome;
  const gain = input.e ? multiply(at.gain, input.e.mid) : at.gain;
  return { ...outcome, extras: { gain, radius: fromRows([[radius]]) } };
}
