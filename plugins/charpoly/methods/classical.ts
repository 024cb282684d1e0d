/** The classical algorithms as methods, which refuse a result that rounding errors have spoiled. */
import {
  addIdentity,
  entryAt,
  hypot,
  type Matrix,
  minus,
  norm1,
  scale,
  times,
  transpose,
} from "../../../core/linalg/dense/mod.ts";
import { determinant, lu } from "../../../core/linalg/factor/mod.ts";
import { approximate, defineMethod, failed, type Method } from "../../../core/plugin/mod.ts";
import {
  type Algorithm,
  ALGORITHMS,
  coefficientRow,
  negative,
  ZERO,
} from "../../../engines/coefficients/mod.ts";
import charpoly, { type CharpolyInput } from "../problem.ts";

/** Beyond this, a result is no approximation but plainly wrong. */
const LARGEST_DISCREPANCY = 1e-3;

/** How far p is from det(zI − A) at one point near the unit circle, relative to its coefficients. */
function discrepancy(p: Matrix, a: Matrix): number {
  const z = { re: 1 - 1 / (Math.PI * p.cols), im: 0 }, factors = lu(addIdentity(scale(a, -1), z));
  let value = ZERO;
  for (let k = 0; k < p.cols; k++) value = minus(times(value, z), negative(entryAt(p, k)));
  const { re, im } = minus(value, factors ? determinant(factors) : ZERO);
  return hypot(re, im) / norm1(transpose(p));
}

/** The method plugin of an algorithm. */
function asMethod(algorithm: Algorithm): Method<CharpolyInput> {
  const { name, summary, citation } = algorithm;
  return defineMethod({
    problem: charpoly,
    kind: "approximation",
    name,
    summary,
    citation,
    run({ a }) {
      const row = coefficientRow(algorithm, a.mid);
      if (typeof row === "string") return failed(row);
      const off = discrepancy(row, a.mid);
      if (!(off > LARGEST_DISCREPANCY)) return approximate(row);
      const figure = `it misses a determinant by ${off.toExponential(1)} of its size`;
      return failed(`rounding errors have spoiled the polynomial: ${figure}; use auto`);
    },
  });
}

const methods: Method<CharpolyInput>[] = ALGORITHMS.map(asMethod);
export default methods;
