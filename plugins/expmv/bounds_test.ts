/** Inputs on which one error term of the action is all of its error. */
import assert from "node:assert/strict";
import { BallMatrix, SparseBallMatrix } from "../../core/ball/matrix/mod.ts";
import { longPrecision } from "../../core/ball/long/mod.ts";
import { type Ball, ball } from "../../core/ball/scalar/mod.ts";
import { tabulate } from "../../core/linalg/dense/mod.ts";
import {
  absorbed,
  assertBounds,
  assertReaches,
  balls,
  exactly,
  top,
  U,
} from "../../tests/bounds.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { exponential } from "../../tests/oracle/expm.ts";
import * as long from "../../tests/oracle/long.ts";
import { Attempts } from "./machinery/attempts.ts";
import { largestEigenvalueUp } from "./machinery/definite.ts";
import { powerGrowth, spectralNormUp, tailFactor } from "./machinery/growth.ts";
import { nextTerm, pack } from "./machinery/kernel.ts";
import { logNormOf } from "./machinery/log_norm.ts";
import { Series } from "./machinery/series.ts";

const sparse = SparseBallMatrix.of;
const asMatrix = ({ mid, low, rad }: Ball): BallMatrix =>
  balls([[mid]], { low: [[low]], rad: [[rad]] });

/** The first entry of c·Bx and of `start` plus that, where B has only a first row. */
function term(row: Ball[], x: Ball[], c = ball(1), start = ball(0)) {
  const n = row.length, parts = ["mid", "low", "rad"] as const;
  const [mid, low, rad] = parts.map((part) => tabulate(n, n, (i, j) => i === 0 ? row[j][part] : 0));
  const b = pack(sparse(BallMatrix.fromParts(mid, rad.re, low)), true);
  const planes = (list: Ball[]) =>
    new Float64Array(3 * b.plane).map((_, at) =>
      list[at % b.plane]?.[parts[Math.floor(at / b.plane)]] ?? 0
    );
  const vectors = { last: planes(x), next: planes([]), sum: planes([start]) };
  const sizes = nextTerm(b, vectors, { c, from: 0, to: n });
  const first = (y: Float64Array) => asMatrix({ mid: y[0], low: y[b.plane], rad: y[2 * b.plane] });
  const upper = (each: Ball) => top(asMatrix(each));
  const products = row.map((a, j) => oracle.multiply(upper(a), upper(x[j])));
  const truth = oracle.multiply(upper(c), products.reduce(oracle.add));
  assertBounds(sizes.term, truth, 0);
  assertReaches(first(vectors.sum), oracle.add(upper(start), truth), 0);
  return { found: first(vectors.next), truth };
}

Deno.test("a term holds what each radius adds, and what rounding and underflow take", () => {
  const ones = absorbed().map(() => ball(1));
  const cases: [Parameters<typeof term>, number][] = [
    [[[ball(3)], [ball(1, 0.5)]], 0.99],
    [[[ball(3, 1)], [ball(1, 2)], ball(5)], 0.99],
    [[[ball(3)], [ball(1)], ball(1, 0.5)], 0.99],
    [[ones, absorbed().map((r) => ball(0, r))], 0.99],
    [[ones, ones.map((_, j) => j === 0 ? ball(1) : ball(U * (1 - j * 2 ** -53 * 0.49)))], 0],
    [[[{ mid: 1, low: U, rad: 0 }], [{ mid: 1, low: U / 3, rad: 0 }]], 0.001],
    [[[ball(2 ** -600)], [ball(2 ** -600)]], 0],
    [[[ball(1)], [ball(U * U / 3)], ball(1), { mid: 1, low: U / 3, rad: 0 }], 0],
    [[[ball(1)], [ball(0, U / 2)], ball(1), ball(0, 1)], 0.99],
  ];
  for (const [input, share] of cases) {
    const { found, truth } = term(...input);
    assertReaches(found, truth, share);
  }
});

Deno.test("the growth of powers is bounded by rows, by columns and by weights", () => {
  const search = {
    rounds: 12,
    isWorthwhile: (before: number, after: number) => after < 0.9 * before,
  };
  const growthOf = (rows: number[][]) => {
    const { pattern, values } = sparse(balls(rows));
    return {
      ...powerGrowth(pattern, values.mid.re, search),
      norm: spectralNormUp(pattern, values.mid.re),
    };
  };
  const row = absorbed(), sum = row.map(exactly).reduce(oracle.add);
  const full = sparse(BallMatrix.exact(tabulate(401, 401, (_, j) => row[j])));
  assertBounds(powerGrowth(full.pattern, full.values.mid.re, { ...search, rounds: 0 }).rate, sum);
  for (const rows of [[[0, 1024], [1, 0]], [[1, 1, 1], [0, 0, 0], [0, 0, 0]]]) {
    const { rate, factor, norm } = growthOf(rows), first = rows[0].reduce((a, b) => a + b);
    assert.ok(rate < first && factor * rate >= first && norm >= Math.hypot(...rows[0]));
  }
  const { pattern, values } = sparse(balls([[1, 1, 1], [0, 0, 0], [0, 0, 0]]));
  const byColumns = powerGrowth(pattern, values.mid.re, { ...search, rounds: 0 });
  assert.ok(byColumns.rate < 1.1 && byColumns.factor >= 3);
  // The spectral radius is √2·η, and both weighted rows round to η.
  assert.ok(growthOf([[0, 2 ** -1073], [2 ** -1074, 0]]).rate > 2 ** -1074);
  // Σ 1000!·500ʲ/(1000 + j)! over j ≥ 1 is between 0.99 and 1.
  const tail = tailFactor({ rate: 250, factor: 3 }, 2, 1000);
  assert.ok(tail > 3 * 0.99 && tail < 3);
});

Deno.test("the tail and the underflow of a rescaling are all of a small entry", () => {
  const shift = sparse(BallMatrix.exact(tabulate(8, 8, (i, j) => Number(i === j + 1))));
  const v = BallMatrix.exact(tabulate(8, 1, (i) => Number(i === 0)));
  const attempts = new Attempts({ a: shift, v, times: [[1n, 1n << 40n]] });
  const truth = oracle.multiply(
    exponential(oracle.scale(top(shift), 1n, 1n << 40n), 600).value,
    top(v),
  );
  const slack = oracle.exact(tabulate(8, 1, () => 2 ** -590));
  for (
    const attempt of [
      attempts.short({ followsSmall: false }),
      attempts.long({ followsSmall: false, precision: longPrecision(0) }),
    ]
  ) {
    long.assertContains(attempt.run()![0], truth, slack);
  }
  const series = new Series(pack(shift, true), { rate: 1, factor: 1 }, false);
  series.x.set([2 ** 1000, 2 ** -1000]);
  series.rescale();
  assert.ok(series.x[17] > 0);
});

Deno.test("the ball holds the radii of V and of A, and grows with the logarithmic norm", () => {
  const inputs = [
    [balls([[0, 1], [1, 0]]), balls([[0], [0]], { rad: [[1], [1]] }), 0.7],
    [balls([[0]], { rad: [[2 ** -10]] }), balls([[1]]), 0.99],
    [balls([[0]], { rad: [[1]] }), balls([[0]], { rad: [[1]] }), 0.99],
  ] as const;
  for (const [a, v, share] of inputs) {
    const attempts = new Attempts({ a: sparse(a), v, times: [[3n, 1n]] });
    const logNorm = logNormOf(attempts.matrix.b, attempts.longest);
    const [found] = attempts.short({ followsSmall: false, logNorm }).run()!;
    assertReaches(
      found,
      oracle.multiply(exponential(oracle.scale(top(a), 3n)).value, top(v)),
      share,
    );
  }
  const hidden = balls([[0, 1], [-1, 0]], { low: [[0, U], [U, 0]] });
  assertBounds(logNormOf(sparse(hidden), 1).bound, exactly(U), 0.9);
});

Deno.test("a factorization that succeeds on an indefinite matrix proves no false eigenvalue", () => {
  // A star's largest eigenvalue is the length of its weights. The hub's pivot absorbs the small ones.
  const weights = absorbed().map((_, j) => j === 0 ? 0 : j < 3 || j > 398 ? 0.5 : 2 ** -28);
  const star = tabulate(401, 401, (i, j) => i * j === 0 ? weights[i + j] : 0);
  const { pattern, values } = sparse(BallMatrix.exact(star));
  const sigma = largestEigenvalueUp(pattern, values.mid.re, { known: 2, within: 1e-30, work: 1e9 });
  assert.ok(sigma >= 1 + 24 * U && sigma < 1 + 1e-9);
});
