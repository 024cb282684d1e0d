/**
 * Krylov's method: by the theorem of Cayley and Hamilton, [Aⁿ⁻¹v … Av v]·a = −Aⁿv. The unit vectors
 * are tried in turn for v until that system is not singular to working precision.
 */
import {
  type Complex,
  entryAt,
  EPSILON,
  fromBlocks,
  maxAbs,
  multiply,
  norm1,
  scale,
  tabulate,
} from "../../../core/linalg/dense/mod.ts";
import { inverse, solve } from "../../../core/linalg/factor/mod.ts";
import type { Algorithm } from "../polynomial.ts";
import { ONE } from "../elementary.ts";

/** Beyond this condition number of the system, with its columns scaled, no digit is left to trust. */
const SINGULAR = 0.01 / EPSILON;

const krylov: Algorithm = {
  name: "krylov",
  summary: "a linear system of the vectors Aᵏv, for the first unit vector v that makes it regular",
  citation: "Mahmood 1990, 3.7",
  compute(a): Complex[] | string {
    const n = a.rows;
    for (let unit = 0; unit < n; unit++) {
      const vectors = [tabulate(n, 1, (i) => i === unit ? 1 : 0)];
      for (let k = 0; k < n; k++) vectors.unshift(multiply(a, vectors[0]));
      const [top, ...basis] = vectors;
      if (!(maxAbs(top) < Infinity)) return "the Krylov vectors overflow binary64";
      const scaled = fromBlocks([basis.map((v) => scale(v, 1 / maxAbs(v)))]);
      const inverted = inverse(scaled);
      if (!inverted || !(norm1(scaled) * norm1(inverted) < SINGULAR)) continue;
      const p = solve(fromBlocks([basis]), scale(top, -1));
      if (p) return [ONE, ...basis.map((_, k) => entryAt(p, k))];
    }
    return "the Krylov matrix of every unit vector is singular to working precision";
  },
};
export default krylov;
