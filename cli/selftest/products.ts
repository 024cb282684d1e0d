/** Checks of the second assumption of docs/proofs.md, on the backend in use. */
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { multiply } from "../../core/ball/product/product.ts";
import { ldexp, toDyadic } from "../../core/ball/scalar/binary64.ts";
import { findDefect } from "../../core/kernel/native/conformance.ts";
import { gemm } from "../../core/kernel/gemm.ts";
import type { Matrix } from "../../core/linalg/dense/matrix.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { SHIFT, whole } from "./scalars.ts";

/** Off the multiples of any tile, and larger than the order at which a BLAS is tested on loading. */
const ORDER = 421;
/** Each row and each column has one entry checked. */
const STRIDE = 97;

function draw(seed: number): Matrix {
  const random = seededRandom(seed);
  const re = Float64Array.from(
    { length: ORDER * ORDER },
    () => ldexp(random.normal(), random.integer(-3, 3)),
  );
  return { rows: ORDER, cols: ORDER, re, im: null };
}

/** Whether ball products at several precisions hold the exact sums. */
export function productDefect(times: typeof multiply = multiply): string | null {
  const a = draw(1), b = draw(2);
  const products = [1, 2, 4].map((slices) =>
    times(BallMatrix.exact(a), BallMatrix.exact(b), { slices })
  );
  for (let i = 0; i < ORDER; i++) {
    const j = i * STRIDE % ORDER, at = i * ORDER + j;
    let sum = 0n;
    for (let k = 0; k < ORDER; k++) {
      const x = toDyadic(a.re[i * ORDER + k]), y = toDyadic(b.re[k * ORDER + j]);
      sum += x.mantissa * y.mantissa << BigInt(x.exponent + y.exponent) + SHIFT;
    }
    for (const { mid, low, rad } of products) {
      const parts = [mid.re[at], low?.re[at] ?? 0, rad?.[at] ?? 0];
      if (!parts.every(Number.isFinite)) return `entry (${i + 1}, ${j + 1}) is not finite`;
      const [high, rest, radius] = parts.map(whole), error = sum - high - rest;
      if (error > radius || -error > radius) {
        return `entry (${i + 1}, ${j + 1}) misses the true value`;
      }
    }
  }
  return null;
}

/** The conformance test, repeated so that each thread is likely to have met each part of it. */
export function kernelDefect(): string | null {
  for (let round = 0; round < 8; round++) {
    const defect = findDefect(gemm);
    if (defect) return defect;
  }
  return null;
}
