import assert from "node:assert/strict";
import { BallMatrix, widen } from "../../core/ball/matrix/mod.ts";
import { addIdentity, fromRows, multiply, scale, tabulate } from "../../core/linalg/dense/mod.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { drawMatrix } from "../../tests/oracle/draw.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import * as truth from "../../tests/oracle/functions.ts";
import * as long from "../../tests/oracle/long.ts";
import { COSINE, evaluate, LOGARITHM, powerFunction, SIGN, SINE } from "./mod.ts";

const FUNCTIONS = [
  [LOGARITHM, truth.logarithm],
  [powerFunction([-5n, 3n]), (a) => truth.power(a, [-5n, 3n])],
  [powerFunction([-6n, 2n]), (a) => truth.power(a, [-3n, 1n])],
  [SIGN, truth.sign],
  [COSINE, truth.cosine],
  [SINE, truth.sine],
];
const run = (f, a, digits = 15) => evaluate(f, BallMatrix.exact(a), { digits });

function check(f, reference, a, digits = 15) {
  const { value, reason } = run(f, a, digits), known = reference(oracle.exact(a));
  assert(value, reason);
  long.assertContains(value, known.value, known.slack);
  long.assertBits(value, Math.floor(3.3 * digits));
}

Deno.test("every function has 60 digits of a dense Jordan block", () => {
  const a = fromRows([[2, 1, 0], [-1, 3, 1], [-1, 0, 4]]);
  for (const [f, reference] of FUNCTIONS) check(f, reference, a, 60);
});

Deno.test("eigenvalues on both sides of the cut, and close to it, get their own branches", () => {
  const a = fromRows([[-1, 1], [0, -1]], [[1e-7, 0], [0, -1e-7]]);
  for (const [f, reference] of FUNCTIONS.slice(0, 2)) check(f, reference, a);
  check(SIGN, truth.sign, fromRows([[1e-9, 1], [0, -1e-9]], [[1, 0], [0, 1]]));
});

Deno.test("a spectrum on one side has the sign ±I exactly, and one that spans 600 decades a logarithm", () => {
  for (const side of [1, -1]) {
    const { value } = run(SIGN, scale(fromRows([[1, 2], [-3, 2]]), side));
    assert(value.isPoint() && value.mid.re.every((x, at) => x === (at % 3 ? 0 : side)));
  }
  const { value } = run(LOGARITHM, fromRows([[2 ** -1000, 1], [0, 2 ** 1000]]));
  assert(Math.abs(value.mid.re[0] + 1000 * Math.LN2) < 1e-12 && value.rad[0] < 1e-13);
});

Deno.test("small results keep their relative accuracy", () => {
  const tiny = scale(fromRows([[1, 3], [-2, 1]]), 2 ** -50);
  check(LOGARITHM, truth.logarithm, addIdentity(tiny, 1));
  check(SINE, truth.sine, scale(tiny, 2 ** -100));
  check(SINE, truth.sine, fromRows([[Math.PI, 0], [0, 2 * Math.PI]]));
});

Deno.test("an enclosure holds the values at the vertices of its input", () => {
  const random = seededRandom(1), a = widen(BallMatrix.exact(fromRows([[1, 2], [-3, 2]])), 1e-3);
  for (const [f, reference] of FUNCTIONS) {
    const { value } = evaluate(f, a, { digits: 15 });
    const known = reference(oracle.vertex(a, (count) => random.integer(0, count - 1)));
    long.assertContains(value, known.value, known.slack);
    long.assertBits(value, 4);
  }
});

Deno.test("an eigenvalue on the cut is named, and an integer power has no cut", () => {
  const a = fromRows([[1, 2], [3, 2]]), nilpotent = fromRows([[0, 1], [0, 0]]);
  assert.match(run(LOGARITHM, a).reason, /about -1\.00, on or near the negative real axis/);
  assert.match(run(SIGN, fromRows([[0, 1], [-1, 0]])).reason, /1\.00i, on or near the imaginary/);
  assert.match(run(powerFunction([1n, 2n]), nilpotent).reason, /eigenvalue 0/);
  assert.match(run(COSINE, fromRows([[0, 1e30], [-1e30, 0]])).reason, /overflows/);
  assert.deepEqual([...run(powerFunction([2n, 1n]), a).value.mid.re], [7, 6, 9, 10]);
  assert.match(
    evaluate(LOGARITHM, widen(BallMatrix.identity(2), 1), { digits: 15 }).reason,
    /radii/,
  );
});

Deno.test("at a large order, roots square to the matrix, with or without eigenvectors", () => {
  const n = 34, normal = drawMatrix(seededRandom(1), { rows: n });
  const jordan = tabulate(n, n, (i, j) => i === j ? (i < 3 ? 0.125 : 4) : Number(j === i + 1));
  for (const a of [multiply(normal, normal), jordan]) {
    const { value } = run(powerFunction([1n, 2n]), a), root = long.center(value);
    long.assertBits(value, 49);
    const square = oracle.multiply(root, root);
    oracle.assertContains(widen(BallMatrix.exact(a), 1e-11), square);
  }
  assert.match(run(LOGARITHM, normal).reason, /negative real axis/);
});
