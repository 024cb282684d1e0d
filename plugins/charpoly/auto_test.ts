import assert from "node:assert/strict";
import { fromRatios, inOneDouble } from "../../core/ball/long/mod.ts";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { InputError } from "../../core/errors.ts";
import { modulusAt, subtract } from "../../core/linalg/dense/arithmetic.ts";
import { fromRows, tabulate, transpose } from "../../core/linalg/dense/matrix.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { prepareInput, runMethod } from "../../core/plugin/run/solve.ts";
import { assertInDisc, berkowitz, dyadicOf } from "../../tests/oracle/charpoly.ts";
import { assertBits, assertContains } from "../../tests/oracle/long.ts";
import auto from "./auto.ts";
import charpoly from "./problem.ts";

const random = seededRandom(1);
const normal = (n) => tabulate(n, n, () => random.normal());
const run = (mid, { rad = null, params, options } = {}) => {
  const input = prepareInput(charpoly, {
    matrices: { A: BallMatrix.fromParts(mid, rad) },
    options,
  });
  return runMethod(auto, input, { params }).outcome;
};
const leastDigits = ({ value }) =>
  Math.min(...value.radii().map((r, k) => r === 0 ? 17 : Math.log10(modulusAt(value.mid, k) / r)));

function assertHolds({ value }, mid) {
  berkowitz(mid).forEach((c, k) => {
    const disc = [dyadicOf(value.mid.re[k], value.mid.im?.[k]), dyadicOf(value.radii()[k])];
    assertInDisc(c, disc, `c${k}`);
  });
}

Deno.test("every coefficient has 14 digits of its own or is exact", () => {
  const n = 18, a = normal(n);
  const inputs = {
    real: a,
    complex: { ...a, im: normal(n).re },
    "skew, with zero odd coefficients": subtract(a, transpose(a)),
    "zero trace": tabulate(n, n, (i, j) => i === j ? 0 : random.normal()),
    "rank one": tabulate(n, n, () => 0.1),
    hilbert: tabulate(n, n, (i, j) => 1 / (i + j + 1)),
    graded: tabulate(n, n, (i) => random.normal() * 10 ** (2 * i - n)),
    "badly scaled": tabulate(n, n, (i, j) => random.normal() * 10 ** (17 * (i - j))),
    "nearly a Jordan block": tabulate(
      n,
      n,
      (i, j) => j === i + 1 ? 1 : i - j === n - 1 ? 1e-99 : 0,
    ),
    "two blocks": tabulate(30, 30, (i, j) => i % 2 > j % 2 ? 0 : random.normal()),
    zero: tabulate(n, n, () => 0),
  };
  for (const [name, mid] of Object.entries(inputs)) {
    const outcome = run(mid);
    assertHolds(outcome, mid);
    assert.ok(leastDigits(outcome) >= 14, name);
    assert.equal(outcome.value.isComplex, mid.im !== null);
    assert.deepEqual(outcome.notes, []);
  }
});

Deno.test("integer matrices give integers in full", () => {
  const mid = tabulate(20, 20, () => random.integer(-99, 99)), outcome = run(mid);
  const truth = berkowitz(mid).map(({ re, exponent }) => `${re << BigInt(exponent)}`);
  assert.deepEqual(outcome.exact, [truth]);
  assert.ok(truth[20].length > 40);
  assertHolds(outcome, mid);
  const gaussian = fromRows([[1, 2], [3, 4]], [[1, 0], [0, -2]]);
  assert.deepEqual(run(gaussian).exact, [["1", "-5+1i", "0+2i"]]);
  assert.deepEqual(run(fromRows([[0, 2 ** 60], [4, 0]])).exact, [["1", "0", `${-(2n ** 62n)}`]]);
  assert.equal(run(fromRows([[0.5]])).exact, undefined);
  assert.equal(run(fromRows([[1]]), { rad: Float64Array.of(0.5) }).exact, undefined);
});

Deno.test("the radii of typed decimals cost few digits, whatever the structure", () => {
  const n = 36, positive = () => 1 + random.uniform();
  const inputs = {
    dense: [normal(n), 11.5],
    triangular: [tabulate(n, n, (i, j) => i <= j ? random.normal() : 0), 12.5],
    companion: [tabulate(n, n, (i, j) => i === 0 ? positive() : i === j + 1 ? 1 : 0), 14],
    convection: [tabulate(n, n, (i, j) => [0.01, 3.1, 1.7][j - i + 1] ?? 0), 14],
  };
  for (const [name, [mid, digits]] of Object.entries(inputs)) {
    const outcome = run(mid, { rad: mid.re.map((x) => x === 1 ? 0 : Math.abs(x) * 5e-17) });
    assert.ok(leastDigits(outcome) >= digits, `${name}: ${leastDigits(outcome)}`);
    if (name !== "dense") assertHolds(outcome, mid);
  }
});

Deno.test("overflow fails with a shrink that cures it, and keeps exact integers", () => {
  const mid = fromRows([[2 ** 600, 1], [1, 2 ** 600]]), { status, reason, notes } = run(mid);
  assert.equal(status, "failed");
  assert.equal(notes[2], `The coefficient of x^0 is exactly ${2n ** 1200n - 1n}.`);
  const shrink = Number(reason.match(/x\^0 reaches about 1e36\d.*raise shrink by (\d+)/)[1]);
  assert.equal(run(mid, { options: { shrink } }).value.mid.re[2], 2 ** (1200 - 2 * shrink));
  assert.throws(() => run(mid, { options: { shrink: -600 } }), InputError);
});

const runLong = (A, options) =>
  runMethod(auto, prepareInput(charpoly, { matrices: { A } }), options).outcome;
const typed = (re, rad) => inOneDouble(fromRatios({ rows: 2, cols: 2, re, rad }));
const row = (re, den) => ({ rows: 1, cols: re.length, re, im: re.map(() => 0n), den });

Deno.test("doubles get any digits in each coefficient, within the limit on bits", () => {
  const A = BallMatrix.exact(normal(14)), { value, notes } = runLong(A, { digits: 200 });
  const truth = berkowitz(A.mid), least = Math.min(...truth.map(({ exponent }) => exponent));
  const numerators = truth.map((c) => c.re << BigInt(c.exponent - least));
  assertContains(value, row(numerators, 1n << BigInt(-least)));
  assertBits(value, 665, true);
  assert.deepEqual(notes, []);
  assert.match(runLong(A, { digits: 200, maxBits: 300 }).notes[0], /needs \d+ bits \(--max-bits/);
});

Deno.test("typed fractions are exact: a zero is zero, and long integers are given in full", () => {
  const singular = runLong(typed([[1n, 10n], [1n, 3n], [3n, 7n], [10n, 7n]]), { digits: 1000 });
  assertContains(singular.value, row([70n, -107n, 0n], 70n));
  assertBits(singular.value, 3322, true);
  const big = 2n ** 53n + 1n, { exact } = runLong(typed([[big, 1n], [0n, 1n], [0n, 1n], [6n, 2n]]));
  assert.deepEqual(exact, [["1", `${-big - 3n}`, `${3n * big}`]]);
});

Deno.test("radii below the range of doubles cost what they must, and no more", () => {
  const huge = 10n ** 400n, entries = [2n, 1n, -1n, 3n];
  const A = typed(entries.map((x) => [x, 1n]), entries.map(() => [1n, huge]));
  const { value, notes } = runLong(A, { digits: 500 });
  const det = (2n * huge + 1n) * (3n * huge + 1n) + (huge + 1n) ** 2n;
  assertContains(value, row([huge * huge, -(5n * huge + 2n) * huge, det], huge * huge));
  assertBits(value, 1320, true);
  assert.match(notes[0], /radii of the input/);
});

Deno.test("underflow is enclosed and noted", () => {
  const mid = fromRows([[1e-200, 2e-200], [3e-200, 4e-200]]), outcome = run(mid);
  assertHolds(outcome, mid);
  assert.match(outcome.notes[0], /in 1 of the coefficients: they underflow/);
});

Deno.test("without a budget for exact arithmetic, the diagonalization stands and says so", () => {
  const a = normal(15), mid = subtract(a, transpose(a)), params = { budget: 0 };
  assertHolds(run(mid, { params }), mid);
  assert.match(run(mid, { params }).notes[0], /needs a budget of 1/);
  assert.ok(leastDigits(run(normal(60), { params })) >= 15);
});
