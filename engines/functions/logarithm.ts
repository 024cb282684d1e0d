/**
 * The principal logarithm by inverse scaling and squaring: log A = e·log 2·I + 2ᵏ·log Y, where Y is
 * the k-fold principal root of 2⁻ᵉA. With Z = (Y + I)⁻¹(Y − I) and ρ(Z) < 1, the eigenvalues of Y lie
 * in the right half-plane and log Y = 2Z·Σ Z²ʲ/(2j + 1). The factor Z keeps a small result accurate.
 */
import { bitsOf, entryLog, isLong, longPrecision, shorten } from "../../core/ball/long/mod.ts";
import {
  add,
  addIdentity,
  BallMatrix,
  entry,
  hadamard,
  imagPart,
  mignitude,
  scale,
  scaleByPow2,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../core/ball/product/mod.ts";
import { solve } from "../../core/ball/verify/mod.ts";
import { lowerOf, up } from "../../core/ball/scalar/mod.ts";
import { Carried, scoped } from "../../core/kernel/mod.ts";
import * as plain from "../../core/linalg/dense/mod.ts";
import * as factor from "../../core/linalg/factor/mod.ts";
import { stage } from "../../core/plugin/mod.ts";
import { nearDiagonal, type ResolventIntegral } from "./diagonal.ts";
import type { Cut, Effort, MatrixFunction } from "./function.ts";
import { encloseRoot, REFINEMENTS } from "./newton.ts";
import { type Series, sumSeries } from "./series.ts";
import { logRadius, logRadiusOf, nearestExponent } from "./steering.ts";

/** The series is cheaper than a root once a power of Z gains this many bits, or this share of all. */
const READY = { bits: 0.75, share: 1 / 1000 };

/** Σ wʲ/(2j + 1). */
const ODD_RECIPROCALS: Series = (j) => [2n * j - 1n, 2n * j + 1n];

/** The cut of the principal logarithm and powers. */
export const NEGATIVE_AXIS: Cut = {
  name: "the negative real axis",
  distance: ({ re, im }) => re < 0 ? Math.abs(im) : Math.hypot(re, im),
};

/** log z = ∫ 1/(1 + t) − 1/(z + t) dt over t > 0. */
const INTEGRAL: ResolventIntegral = {
  weight: up(Math.PI),
  clearances: (d) =>
    mignitude(imagPart(d)).re.map((height, i) => Math.max(height, lowerOf(entry(d, i, 0)))),
  values: (d) => shorten(entryLog(d, longPrecision(0))),
};

/** The e for which the spectrum of 2⁻ᵉA lies around the unit circle. */
function centralExponent(a: BallMatrix): number {
  if (logRadiusOf(addIdentity(a, -1)) < -1) return 0;
  const top = logRadiusOf(a), e = nearestExponent(top);
  const inverse = factor.inverse(scaleByPow2(a, -e).mid);
  return inverse ? nearestExponent((top + e - logRadius(inverse)) / 2) : e;
}

function logNearIdentity(y: BallMatrix, precision: Precision): BallMatrix | null {
  const sum = addIdentity(y, 1), difference = addIdentity(y, -1);
  const estimate = factor.solve(sum.mid, difference.mid);
  if (!(estimate && logRadius(estimate) < -READY.bits - READY.share * bitsOf(precision))) {
    return null;
  }
  const z = solve(sum, difference, { ...precision, refinements: REFINEMENTS });
  const series = z && sumSeries(multiply(z, z, precision), ODD_RECIPROCALS, precision);
  return series && scaleByPow2(multiply(z, series, precision), 1);
}

/** x + e·log 2·I. */
function plusOctaves(x: BallMatrix, e: number, precision: Precision): BallMatrix {
  if (e === 0) return x;
  const two = BallMatrix.exact(plain.fromRows([[2]]));
  const shift = scale(entryLog(two, longPrecision(bitsOf(precision))), e);
  return add(x, hadamard(BallMatrix.identity(x.rows), isLong(precision) ? shift : shorten(shift)));
}

function enclose(a: BallMatrix, effort: Effort): BallMatrix | null {
  const { precision, steps } = effort, e = scoped(() => centralExponent(a));
  const root = new Carried<BallMatrix | null>(() => scaleByPow2(a, 0 - e));
  for (let k = 0; root.value; k++) {
    const log = scoped(() => logNearIdentity(root.value!, precision));
    if (log) return plusOctaves(scaleByPow2(log, k), e, precision);
    if (k >= steps) break;
    stage(`taking square root ${k + 1}`);
    root.update((y) => encloseRoot(y!, effort));
  }
  return null;
}

/** The logarithm whose eigenvalues have imaginary parts between −π and π. */
export const LOGARITHM: MatrixFunction = {
  name: "principal logarithm",
  claims: ["exists", "principal"],
  cut: NEGATIVE_AXIS,
  needsInverse: true,
  at: ({ re, im }) => ({ re: Math.log(Math.hypot(re, im)), im: Math.atan2(im, re) }),
  enclose,
  nearDiagonal: (t, { precision }) => nearDiagonal(INTEGRAL, t, precision),
};
