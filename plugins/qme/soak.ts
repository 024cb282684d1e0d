/** The inputs of the soak: equations built around a known solution. */
import { arbEigenvalues, arbSolve } from "../../scripts/soak/arb.ts";
import { type Construct, similar, solutionPower } from "../../scripts/soak/constructions.ts";
import { equationTrial } from "../../scripts/soak/equation_trial.ts";
import type { Equation } from "../../scripts/soak/equations.ts";
import { planted } from "../../scripts/soak/planted.ts";
import { largest, timesPow2 } from "../../scripts/soak/rational.ts";
import { chance, type Source } from "../../scripts/soak/trial.ts";
import { pick } from "../../tests/oracle/draw.ts";
import { add, type Exact, identity, multiply, scale } from "../../tests/oracle/exact.ts";

/** The square of the spectral radius as a fraction, or zero if Arb does not find it. */
function radiusSquared(a?: Exact): [bigint, bigint] {
  const values = a && arbEigenvalues(a);
  if (!values) return [0n, 1n];
  const squares = values.re.map((x, k) => x * x + values.im[k] ** 2n);
  return [largest({ ...values, re: squares, im: [] }), values.den ** 2n];
}

/** AX² + BX + C = 0. The other latent roots are the reciprocal eigenvalues of −(AX + B)⁻¹A. */
const QME: Equation = {
  residual: ({ A, B, C }, x) => add(multiply(add(multiply(A, x), B), x), C),
  derivative: ({ A, B }, x) => [[add(multiply(A, x), B), identity(x.rows)], [A, x]],
  claim: "minimal",
  refutes({ A, B }, x): boolean {
    const [p, q] = radiusSquared(x);
    const [r, s] = radiusSquared(arbSolve(add(multiply(A, x), B), A, { normwise: true })?.value);
    return p * r >= q * s;
  },
};

/**
 * λ²A + λB + C = W(λN − I)(λI − X), with the eigenvalues of X and N in the unit disc. On the edge
 * both have one of modulus 1, so that no solvent is minimal. If N = I/2, then 2I is a solvent too.
 */
const construct: Construct = (random, plan) => {
  const disc = (edge?: [number, number]): Exact =>
    similar(planted(random, plan, { domain: "disc", edge }), plan);
  const k = solutionPower(random, plan) >> 1, I = identity(plan.n);
  const isScalar = !plan.onEdge && chance(random, 0.15);
  const last = plan.onEdge ? pick(random, [-1, -1, 1]) : chance(random, 0.15) ? 0 : undefined;
  const n = isScalar ? scale(I, 1n, 2n) : disc(last === undefined ? last : [last, 0]);
  const N = timesPow2(scale(n, 3n), -k);
  const solution = timesPow2(scale(disc(plan.onEdge ? [1, 0] : undefined), 1n, 3n), k);
  const w = planted(random, { ...plan, spectrum: "plain", short: true }, { domain: "right" });
  const W = timesPow2(scale(similar(w, plan), 3n), plan.power - k), A = multiply(W, N);
  const B = scale(add(W, multiply(A, solution)), -1n), C = multiply(W, solution);
  const other = isScalar ? timesPow2(scale(I, 2n, 3n), k) : undefined;
  return { equation: QME, coefficients: { A, B, C }, solution, other };
};

const source: Source = {
  draw: equationTrial(construct),
  share: 2,
  most: 75,
  mostByMethod: { krawczyk: 12 },
};
export default source;
