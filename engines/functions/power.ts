/** The principal power exp(p·log A). An integer power is a product, and has no cut. */
import { nearestDouble, type Ratio } from "../../core/ball/decimal/mod.ts";
import { fromRatio, isBounded, isLong, shorten } from "../../core/ball/long/mod.ts";
import { BallMatrix, hadamard } from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { inverse } from "../../core/ball/verify/mod.ts";
import { Carried } from "../../core/kernel/mod.ts";
import type { Complex } from "../../core/linalg/dense/mod.ts";
import { exponential, longExponential } from "../exponential/mod.ts";
import type { Effort, Enclose, MatrixFunction } from "./function.ts";
import { LOGARITHM, NEGATIVE_AXIS } from "./logarithm.ts";
import { REFINEMENTS } from "./newton.ts";

/** Room for what a change of basis loses, and a budget that allows no long pass. */
const SHORT_GOAL = { digits: 21, maxBits: 1 };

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

function exponentiate(log: BallMatrix | null, p: Ratio, { precision }: Effort): BallMatrix | null {
  if (!log) return null;
  const exponent = hadamard(log, fromRatio(p));
  if (isLong(precision)) {
    const value = longExponential(exponent, precision);
    return value === "overflow" ? null : value;
  }
  if (!exponent.isFinite()) return null;
  const proof = exponential(shorten(exponent), SHORT_GOAL);
  return proof.status === "verified" ? shorten(proof.value) : null;
}

function scalarPower(z: Complex, p: number): Complex {
  const size = Math.hypot(z.re, z.im) ** p, angle = p * Math.atan2(z.im, z.re);
  return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
}

/** A ↦ Aᵖ. */
export function powerFunction(p: Ratio): MatrixFunction {
  const common = {
    claims: ["exists", "principal"],
    at: (z: Complex): Complex => scalarPower(z, nearestDouble(p)),
  };
  if (p[0] % p[1] === 0n) {
    const enclose: Enclose = (a, effort) => integerPower(a, p[0] / p[1], effort);
    return { ...common, name: "negative power", needsInverse: p[0] < 0n, enclose };
  }
  const through = (log: Enclose): Enclose => (a, effort) => exponentiate(log(a, effort), p, effort);
  return {
    ...common,
    name: "principal power",
    cut: NEGATIVE_AXIS,
    needsInverse: true,
    enclose: through(LOGARITHM.enclose),
    nearDiagonal: through(LOGARITHM.nearDiagonal!),
  };
}
