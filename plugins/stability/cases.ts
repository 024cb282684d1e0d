/** Integer matrices that are similar to a triangular one, some as a closed loop or with an E. */
import {
  add,
  diagonal,
  indices,
  type Matrix,
  multiply,
  scale,
  tabulate,
} from "../../core/linalg/dense/mod.ts";
import { defineCases, type KnownCase, type Random } from "../../core/plugin/mod.ts";
import { exactly, integerReflector, rowOfRatios } from "../../engines/families/mod.ts";
import problem from "./problem.ts";

const FORMS = ["plain", "complex", "closed loop", "descriptor"] as const;

interface Kind {
  readonly form: typeof FORMS[number];
  readonly discrete: boolean;
  readonly stable: boolean;
}

/** HTH for a multiple H of a reflector, whose square is c²I: its eigenvalues are c² times T's. */
function known(random: Random, n: number, { form, discrete, stable }: Kind): KnownCase {
  const { h, length } = integerReflector(random, n), square = length * length;
  // The eigenvalues are multiples of 3 + 4i or of 5, whose moduli are integers.
  const steps = indices(n).map((i) => discrete || stable ? -1 - i : 1 - 2 * i);
  const [x, y] = form === "complex" ? [3, 4] : [5, 0];
  const t = tabulate(n, n, (i, j) => i === j ? x * steps[i] : j > i ? random.integer(-1, 1) : 0);
  const im = y === 0 ? null : diagonal(steps.map((step) => y * step)).re;
  const top = square * (discrete ? 5 * n : x * steps[0]);
  const divisor = discrete && stable ? 2 ** Math.ceil(Math.log2(1.5 * top)) : 1;
  const a = scale(multiply(multiply(h, { ...t, im }), h), 1 / divisor);
  const small = (rows: number, cols: number): Matrix =>
    tabulate(rows, cols, () => random.integer(-2, 2));
  const B = small(n, 2), K = small(2, n);
  const matrices: Record<string, Matrix> = form === "closed loop"
    ? { A: add(a, multiply(B, K)), B, K }
    : form === "descriptor"
    ? { A: multiply(h, a), E: h }
    : { A: a };
  return {
    name: `${stable ? "stable" : "unstable"}, ${form}, ${discrete ? "discrete, " : ""}order ${n}`,
    given: { ...exactly(matrices), options: { discrete } },
    solution: rowOfRatios([top], [], divisor),
    claims: { stable, unstable: !stable },
  };
}

export default defineCases({
  problem,
  draw: (random): KnownCase[] =>
    FORMS.flatMap((form) =>
      [false, true].map((discrete) =>
        known(random, random.integer(1, 6), { form, discrete, stable: random.uniform() < 0.5 })
      )
    ),
  drawLarge: (random, n): KnownCase[] => [
    known(random, n, { form: "closed loop", discrete: false, stable: true }),
  ],
});
