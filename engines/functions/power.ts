/** The principal power exp(p·log A). An integer power is a product, and has no cut. */
import { nearestDouble, type Ratio } from "../../core/ball/decimal/mod.ts";
import { bitsOf, fromRatio, isBounded, isLong, shorten } from "../../core/ball/long/mod.ts";
import { BallMatrix, hadamard } from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { inverse } from "../../core/ball/verify/mod.ts";
import { Carried } from "../../core/kernel/mod.ts";
import type { Complex } from "../../core/linalg/dense/mod.ts";
import { attempt, longExponential } from "../exponential/mod.ts";
import type { Effort, MatrixFunction } from "./function.ts";
import { LOGARITHM, NEGATIVE_AXIS } from "./logarithm.ts";
import { REFINEMENTS } from "./newton.ts";

function integerPower(a: BallMatrix, p: bigint, { precision }: Effort): BallMatrix | null {
  if (p === 0n) return BallMatrix.identity(a.rows);
  const base = p > 0n ? a : inverse(a, { ...precision, refinements: REFINEMENTS });
  if (!base) return null;
  const power = new Carried(() => base);
  for (const bit of (p > 0n ? p : -p).toString(2).slice(1)) {
    power.update((x) => multiply(x, x, precision));
    if (bit === "1") power.update((x) => multiply(x, base, precision));
    if (!isBounded(power.value)) return null;
  }
  return power.value;
}

function fractionalPower(a: BallMatrix, p: Ratio, effort: Effort): BallMatrix | null {
  const log = LOGARITHM.enclose(a, effort), { precision } = effort;
  if (!log) return null;
  const exponent = hadamard(log, fromRatio(p));
  if (isLong(precision)) {
    const value = longExponential(exponent, precision);
    return value === "overflow" ? null : value;
  }
  const aim = { error: 2 ** -bitsOf(precision), careful: true };
  return exponent.isFinite() ? attempt(shorten(exponent), aim).value : null;
}

function scalarPower(z: Complex, p: number): Complex {
  const size = Math.hypot(z.re, z.im) ** p, angle = p * Math.atan2(z.im, z.re);
  return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
}

/** A ↦ Aᵖ. */
export function powerFunction(p: Ratio): MatrixFunction {
  const whole = p[0] % p[1] === 0n ? p[0] / p[1] : null;
  return {
    name: whole === null ? "principal power" : "negative power",
    claims: ["exists", "principal"],
    cut: whole === null ? NEGATIVE_AXIS : undefined,
    needsInverse: whole === null || whole < 0n,
    at: (z) => scalarPower(z, nearestDouble(p)),
    enclose: (a, effort) =>
      whole === null ? fractionalPower(a, p, effort) : integerPower(a, whole, effort),
  };
}
