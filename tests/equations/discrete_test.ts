/** Hard inputs of stein, gram, dare, c2d and the general care, whose answers are rational. */
import assert from "node:assert/strict";
import { BallMatrix, meets, widen } from "../../core/ball/matrix/mod.ts";
import { diagonal, fromRows, identity, scale, tabulate } from "../../core/linalg/dense/mod.ts";
import { prepareInput, runMethod } from "../../core/plugin/mod.ts";
import c2d from "../../plugins/c2d/auto.ts";
import care from "../../plugins/care/auto.ts";
import dare from "../../plugins/dare/auto.ts";
import doubling from "../../plugins/dare/methods/doubling.ts";
import schur from "../../plugins/dare/methods/schur.ts";
import gram from "../../plugins/gram/auto.ts";
import stein from "../../plugins/stein/auto.ts";
import * as oracle from "../oracle/exact.ts";
import { assertContainsExponential } from "../oracle/expm.ts";
import { assertRefused, proved, run } from "./run.ts";

const exact = (rows) => oracle.exact(fromRows(rows));
const ball = (rows) => BallMatrix.exact(fromRows(rows));
const shift = (n, top = 0) => tabulate(n, n, (i, j) => j === i + 1 ? 1 : j === i ? top : 0);
const last = (n) => tabulate(n, 1, (i) => Number(i === n - 1));

function withOptions(method, operands, options) {
  const matrices = Object.fromEntries(Object.entries(operands).map(([name, x]) => [name, ball(x)]));
  return runMethod(method, prepareInput(method.problem, { matrices, options })).outcome;
}

function assertSharp(x, truth) {
  oracle.assertContains(x, truth);
  oracle.assertNarrow(x, 1e-15);
}

Deno.test("stein takes eigenvalues near both 1 and −1, and huge ones, and stays real", () => {
  for (const values of [[1 - 2 ** -40, 2 ** -40 - 1, 0.5], [1e20, 0.25, 0]]) {
    const { value, claims } = proved(run(stein, { A: diagonal(values), C: identity(3) }));
    const a = oracle.exact(diagonal(values)), one = oracle.identity(3);
    assertSharp(value, oracle.solve(oracle.subtract(one, oracle.multiply(a, a)), one));
    assert.ok(claims.includes("real"));
  }
  assertRefused(run(stein, { A: [[2, 1], [0, 0.5]], C: identity(2) }), /λμ̄ = 1/);
});

Deno.test("gram refuses an unstable system whose equation has a solution", () => {
  assertRefused(run(gram, { A: [[-1, 0], [0, 2]], B: [[1], [0]] }), /mode at 2\.00/);
  assertRefused(withOptions(gram, { A: [[-2]], B: [[1]] }, { discrete: true }), /outside/);
  assertRefused(run(gram, { A: widen(ball([[-1]]), 1.5), B: [[1]] }), /radii/);
  assertRefused(run(gram, { A: [[-1]], B: [[1]], E: [[0]] }), /E is singular/);
});

Deno.test("a mode that is not reached has the Hankel singular value zero", () => {
  const system = { A: [[-1, 0], [0, -2]], B: [[1], [0]], C: [[3, 1]] };
  assertSharp(proved(withOptions(gram, system, { hankel: true })).extras.hankel, exact([[1.5, 0]]));
});

Deno.test("dare takes a nilpotent loop, R = 0, and an undetectable pair, by every method", () => {
  const inputs = [
    [{ A: shift(6), B: last(6), Q: identity(6), R: [[1]] }, diagonal([1, 2, 3, 4, 5, 6])],
    [{ A: [[2, -1], [1, 0]], B: [[1], [0]], Q: diagonal([0, 1]), R: [[0]] }, identity(2)],
    [{ A: [[2]], B: [[1]], Q: [[0]], R: [[1]] }, fromRows([[3]])],
  ];
  for (const [operands, x] of inputs) {
    assertSharp(proved(run(dare, operands)).value, oracle.exact(x));
    for (const method of [schur, doubling]) {
      assert.ok(
        meets(widen(BallMatrix.exact(run(method, operands).value), 1e-12), BallMatrix.exact(x)),
      );
    }
  }
  const { gain, radius } = proved(run(dare, inputs[2][0])).extras;
  assertSharp(gain, exact([[1.5]]));
  assertSharp(radius, exact([[0.5]]));
});

Deno.test("dare changes the state for a chain of 24 unstable modes", () => {
  // With Q = 0 each mode is mirrored in the circle, so the gain is that of the poles 1/2.
  const n = 24,
    { extras } = proved(
      run(dare, { A: shift(n, 2), B: last(n), Q: scale(identity(n), 0), R: [[1]] }),
    );
  const binomial = (k) => k === 0 ? 1n : binomial(k - 1) * BigInt(n - k + 1) / BigInt(k);
  const re = Array.from({ length: n }, (_, k) => binomial(k) * 3n ** BigInt(n - k) << BigInt(k));
  assertSharp(extras.gain, { rows: 1, cols: n, re, im: re.map(() => 0n), den: 1n << BigInt(n) });
});

Deno.test("dare names what prevents a stabilizing solution", () => {
  const rest = { B: [[0], [1]], Q: identity(2), R: [[1]] };
  assertRefused(
    run(dare, { ...rest, A: diagonal([-3, 1]) }),
    /does not reach the mode at about -3/,
  );
  assertRefused(run(dare, { A: [[-1]], B: [[1]], Q: [[0]], R: [[1]] }), /-1\.00.*unit circle/);
  assertRefused(run(dare, { ...rest, A: shift(2), E: diagonal([1, 0]) }), /E is singular/);
  assertRefused(run(dare, { A: [[0.5]], B: [[0]], Q: [[1]], R: [[0]] }), /singular at every/);
});

Deno.test("uncertain S and E move the solutions of both Riccati equations to their ends", () => {
  const d = 2 ** -6, wide = (x) => widen(ball([[x]]), d);
  // At the corner S = 1, E = 2 the solutions and gains are those below.
  const common = { B: [[1]], R: [[1]], S: wide(1 + d), E: wide(2 - d) };
  const inputs = [[care, { A: [[1]], Q: [[5]] }, 1, 3], [dare, { A: [[1]], Q: [[5]] }, 1, 1]];
  for (const [method, operands, x, k] of inputs) {
    const { value, extras } = proved(run(method, { ...common, ...operands }));
    oracle.assertContains(value, exact([[x]]));
    oracle.assertContains(extras.gain, exact([[k]]));
    oracle.assertNarrow(value, 5 * d);
  }
});

Deno.test("c2d keeps the digits of a tiny exp(TA), and of an input matrix of any size", () => {
  const { value, extras } = proved(
    withOptions(c2d, { A: [[-512]], B: [[2 ** -600, 2 ** -590]] }, { time: "1" }),
  );
  assertContainsExponential(value, exact([[-512]]));
  oracle.assertNarrow(value, 1e-15);
  oracle.assertNarrow(extras.b, 1e-15);
  assert.deepEqual([...extras.b.mid.re], [2 ** -609, 2 ** -599]);
  assert.throws(() => withOptions(c2d, { A: [[1]], B: [[1]] }, {}), /sampling time is missing/);
});
