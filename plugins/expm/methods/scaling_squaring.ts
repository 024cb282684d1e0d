/**
 * The unverified baseline, behind `expm` in MATLAB and SciPy. The Padé degree and the halvings are
 * the least for which the backward error of truncation is below the unit roundoff, as judged by
 * ‖Aᵏ‖₁^(1/k). These norms are computed here, where the original estimates some of them.
 */
import { ldexp, UNIT } from "../../../core/ball/scalar/mod.ts";
import {
  add,
  addIdentity,
  addScaled,
  allFinite,
  type Matrix,
  maxAbs,
  modulusAt,
  multiply,
  norm1,
  scale,
  subtract,
  tabulate,
  transpose,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import { approximate, defineMethod, failed } from "../../../core/plugin/mod.ts";
import { padeCoefficients, remainderConstant } from "../machinery/pade_system.ts";
import { isUpperTriangular, restoreBands } from "../machinery/triangular_band.ts";
import problem from "../problem.ts";

/** Each lower degree m, the largest norm θ that it serves, and the k of max(dₖ, dₖ₊₂) ≤ θ. */
const LOW_DEGREES = [
  [3, 1.495585217958292e-2, 4],
  [5, 2.539398330063230e-1, 4],
  [7, 9.504178996162932e-1, 6],
  [9, 2.097847961257068, 6],
];
const THETA_13 = 4.25;

/** Aᵏ for k = 1 or an even k. */
type Powers = (k: number) => Matrix;

function powersOf(a: Matrix): Powers {
  const known = new Map([[1, a]]);
  return function power(k): Matrix {
    if (!known.has(k)) known.set(k, k === 2 ? multiply(a, a) : multiply(power(2), power(k - 2)));
    return known.get(k)!;
  };
}

/** The further halvings after which the leading error term is small even in |A|. */
function extraHalvings(a: Matrix, m: number): number {
  const n = a.rows, norm = norm1(a);
  if (norm === 0) return 0;
  const moduli = tabulate(n, n, (i, j) => modulusAt(a, i * n + j) / norm);
  let sums = tabulate(1, n, () => 1);
  for (let k = 0; k <= 2 * m; k++) sums = multiply(sums, moduli);
  const excess = Math.log2(Math.abs(remainderConstant(m).mid) * maxAbs(sums) / UNIT);
  return Math.max(0, Math.ceil(Math.log2(norm) + excess / (2 * m)));
}

function choose(power: Powers): { degree: number; halvings: number } {
  const a = power(1), norm = norm1(a);
  const root = (k: number): number =>
    allFinite(power(k)) ? Math.min(norm, norm1(power(k)) ** (1 / k)) : norm;
  const size = (k: number): number => Math.max(root(k), root(k + 2));
  for (const [degree, theta, k] of LOW_DEGREES) {
    if (size(k) <= theta && extraHalvings(a, degree) === 0) return { degree, halvings: 0 };
  }
  const least = Math.max(0, Math.ceil(Math.log2(Math.min(size(6), size(8)) / THETA_13)));
  return { degree: 13, halvings: least + extraHalvings(scale(a, ldexp(1, -least)), 13) };
}

function padeApproximant(power: Powers, degree: number): Matrix | null {
  const c = padeCoefficients(degree).map(({ mid }) => mid), n = power(1).rows;
  const terms = (first: number, last: number): Matrix => {
    let sum = zeros(n, n);
    for (let k = 2; k <= last; k += 2) sum = addScaled(sum, c[first + k], power(k));
    return sum;
  };
  const part = (parity: number): Matrix => {
    const upper = degree === 13 ? multiply(power(6), terms(parity + 6, 6)) : null;
    return addIdentity(upper ? add(upper, terms(parity, 6)) : terms(parity, degree), c[parity]);
  };
  const even = part(0), odd = multiply(power(1), part(1));
  return solve(subtract(even, odd), add(even, odd));
}

/** The powers of A/2ˢ: those of A scaled, unless they have overflowed. */
function halvedPowers(power: Powers, halvings: number): Powers {
  const factor = (k: number): number => ldexp(1, -k * halvings);
  if (factor(6) === 0 || !allFinite(power(6))) return powersOf(scale(power(1), factor(1)));
  return halvings === 0 ? power : (k) => scale(power(k), factor(k));
}

function exponential(a: Matrix): Matrix | null {
  const power = powersOf(a), { degree, halvings } = choose(power), upper = isUpperTriangular(a);
  let x = padeApproximant(halvedPowers(power, halvings), degree);
  for (let left = halvings; x && allFinite(x); left--) {
    if (upper) restoreBands(x, a, ldexp(1, -left));
    if (left === 0) break;
    x = multiply(x, x);
  }
  return x;
}

export default defineMethod({
  problem,
  name: "scaling-squaring",
  kind: "approximation",
  summary: "floating-point Padé approximant with scaling and squaring, without proof",
  citation: "Al-Mohy and Higham, SIAM J. Matrix Anal. Appl. 31 (2009)",
  run({ a: { mid: a } }) {
    if (!(norm1(a) < Infinity)) return failed("the norm of the matrix overflows binary64");
    // Pivoting would fill in the zeros of a lower triangular matrix.
    const flip = isUpperTriangular(transpose(a)), x = exponential(flip ? transpose(a) : a);
    if (!x) return failed("the Padé denominator is singular in floating point");
    return approximate(flip ? transpose(x) : x);
  },
});
