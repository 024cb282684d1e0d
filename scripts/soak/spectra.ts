/** Eigenvalues as an oracle, and what they say about a proof's clusters and order. */
import type { Enclosure } from "../../core/plugin/define/outcome.ts";
import { abs, errorRatio, type Exact, exact, multiply } from "../../tests/oracle/exact.ts";
import { arbEigenvalues } from "./arb.ts";
import { largest } from "./rational.ts";
import type { Facts, Truth } from "./trial.ts";

/** The slack is 2^MARGIN times the disagreement of two runs, plus 2^-FLOOR of the largest entry. */
const MARGIN = 24n, FLOOR = 440n;

/** SAS⁻¹ for a shear S, which Arb rounds differently. */
function sheared(a: Exact): Exact {
  const n = a.rows,
    shear = (t: number): Exact => {
      const re = Float64Array.from(
        { length: n * n },
        (_, at) => at % (n + 1) === 0 ? 1 : at % n === 0 ? t : 0,
      );
      return exact({ rows: n, cols: n, re, im: null });
    };
  return multiply(multiply(shear(3), a), shear(-3));
}

/** One row of the eigenvalues. Its slack is an estimate, from two runs of Arb's QR algorithm. */
export function spectrumOf(a: Exact): Required<Truth> | undefined {
  const value = arbEigenvalues(a), other = arbEigenvalues(sheared(a));
  if (!value || !other) return;
  const den = (value.den * other.den * a.den) << FLOOR, floor = largest(a) * value.den * other.den;
  const re = value.re.map((x, k) => {
    const distances = other.re.map((y, j) =>
      abs(x * other.den - y * value.den) + abs(value.im[k] * other.den - other.im[j] * value.den)
    );
    return floor + ((distances.reduce((p, q) => p < q ? p : q) * a.den) << (FLOOR + MARGIN));
  });
  return { value, slack: { ...value, re, im: re.map(() => 0n), den } };
}

/** The row in the order of its real parts, rising for the sign 1. */
function sorted({ value, slack }: Required<Truth>, sign: 1 | -1): Required<Truth> {
  const order = [...value.re.keys()].sort((i, j) => sign * (value.re[i] < value.re[j] ? -1 : 1));
  const move = (x: Exact): Exact => ({
    ...x,
    re: order.map((k) => x.re[k]),
    im: order.map((k) => x.im[k]),
  });
  return { value: move(value), slack: move(slack) };
}

/** The facts of a spectrum. With the claim `ordered`, each entry is held against its own value. */
export function spectralFacts(
  solution: Required<Truth> | undefined,
  proof: Enclosure,
  sign: 1 | -1 = 1,
): Facts {
  if (!solution || !proof.claims.includes("ordered")) return { solution };
  const { value, slack } = sorted(solution, sign);
  return {
    solution,
    faults: errorRatio(proof.value, value, slack) <= 1 ? [] : ['the claim "ordered" is false'],
  };
}
