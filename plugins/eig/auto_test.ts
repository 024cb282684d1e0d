import assert from "node:assert/strict";
import { fromRatios } from "../../core/ball/long/mod.ts";
import { BallMatrix, meets, select, widen } from "../../core/ball/matrix/mod.ts";
import { multiply as times } from "../../core/ball/product/mod.ts";
import { fromRows, indices, multiply, tabulate } from "../../core/linalg/dense/mod.ts";
import { digitsOf, maxRadius, prepareInput, runMethod } from "../../core/plugin/mod.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { integerReflector } from "../../engines/families/mod.ts";
import { multisetRatio } from "../../scripts/soak/sets.ts";
import { read } from "../../tests/formats/helpers.ts";
import { exact, scale } from "../../tests/oracle/exact.ts";
import * as long from "../../tests/oracle/long.ts";
import auto from "./auto.ts";
import problem from "./problem.ts";

const set = (x) => x.mid ? x : BallMatrix.exact(x.re ? x : fromRows(x));

function run(a, { b, digits, ...options } = {}) {
  const input = prepareInput(problem, { matrices: { A: set(a), B: b && set(b) }, options });
  const { outcome } = runMethod(auto, input, { digits });
  if (outcome.status === "verified") assert.equal(problem.refute(input, outcome), undefined);
  return outcome;
}

function assertHolds({ value }, re, im) {
  assert.ok(multisetRatio(value, { value: exact(fromRows([re], im && [im])) }) <= 1);
}

Deno.test("Godunov's matrix is resolved, and proved real", () => {
  const found = run([
    [289, 2064, 336, 128, 80, 32, 16],
    [1152, 30, 1312, 512, 288, 128, 32],
    [-29, -2000, 756, 384, 1008, 224, 48],
    [512, 128, 640, 0, 640, 512, 128],
    [1053, 2256, -504, -384, -756, 800, 208],
    [-287, -16, 1712, -128, 1968, -30, 2032],
    [-2176, -287, -1565, -512, -541, -1152, -289],
  ], { vectors: true });
  assertHolds(found, [-4, -2, -1, 0, 1, 2, 4]);
  assert.deepEqual(found.claims, ["exists", "real", "ordered", "simple"]);
  assert.ok(digitsOf(found.value) >= 15 && digitsOf(found.extras.vectors) >= 15);
  assert.equal(found.extras.vectors.isComplex, false);
});

Deno.test("Jordan blocks come with their counts and invariant subspaces", () => {
  const diagonal = [-1, -1, 2, 2, 2, 5], { h, length } = integerReflector(seededRandom(1), 6);
  const t = tabulate(
    6,
    6,
    (i, j) => i === j ? diagonal[i] : +(j === i + 1 && diagonal[i] === diagonal[j]),
  );
  const found = run(multiply(multiply(h, t), h), { vectors: true });
  assertHolds(found, diagonal.map((x) => x * length ** 2));
  assert.deepEqual(found.clusters, [1, 1, 2, 2, 2, 3]);
  assert.ok(digitsOf(found.value) >= 15 && digitsOf(found.extras.vectors) >= 15);
  const coordinates = times(set(h), found.extras.vectors, { slices: 4 });
  for (const i of indices(6)) {
    for (const j of indices(6).filter((j) => diagonal[i] !== diagonal[j])) {
      assert.ok(meets(select(coordinates, [i], [j]), BallMatrix.zeros(1, 1)));
    }
  }
});

Deno.test("the small eigenvalues of Frank's matrix are the reciprocals of the large ones", () => {
  const n = 20, { value } = run(tabulate(n, n, (i, j) => j < i - 1 ? 0 : n - Math.max(i, j)));
  assert.ok(digitsOf(value, true) >= 15);
  for (const k of indices(n)) {
    assert.ok(meets(times(select(value, [0], [k]), select(value, [0], [n - 1 - k])), set([[1]])));
  }
});

Deno.test("a graded matrix keeps its small eigenvalue, and a triangular one all exactly", () => {
  // With x = 2^60, the characteristic polynomial is (λ − x²)(λ − 1).
  const x = 2 ** 60, found = run([[x * x, x], [0, 1]], { vectors: true });
  assertHolds(found, [1, x * x]);
  assert.ok(digitsOf(found.value, true) >= 15);
  assert.ok(
    digitsOf(run([[1e40, 1e29, 1e19], [1e29, 1e20, 1e9], [1e19, 1e9, 1]]).value, true) >= 15,
  );
  const triangular = run(tabulate(40, 40, (i, j) => i === j ? i >> 1 : j > i ? 100 : 0));
  assertHolds(triangular, indices(40).map((i) => i >> 1));
  assert.equal(maxRadius(triangular.value), 0);
});

Deno.test("a pencil gets any digits, or the reason why it has none", () => {
  const { value } = run([[2, 1], [1, 2]], { b: [[3, 0], [0, 3]], digits: 300 });
  long.assertContains(value, scale(exact(fromRows([[1, 3]])), 1n, 3n));
  long.assertBits(value, 996);
  assert.match(run([[1, 2], [2, 4]], { b: [[1, 2], [3, 6]] }).reason, /the pencil is singular/);
  assert.match(run([[1, 0], [0, 1]], { b: [[1, 2], [3, 6]] }).reason, /B is singular.*infinite/);
  assert.match(run([[1]], { b: widen(set([[1]]), 2) }).reason, /B is not proved nonsingular/);
});

Deno.test("symmetric radii admit complex eigenvalues, unless only Hermitian members count", () => {
  const a = widen(set([[1, 0], [0, 1]]), 0.25), all = run(a);
  assertHolds(all, [1, 1], [0.25, -0.25]);
  assert.deepEqual(all.claims, ["exists"]);
  const hermitian = run(a, { hermitian: true });
  assertHolds(hermitian, [1, 1.5]);
  assert.deepEqual(hermitian.claims, ["exists", "real", "ordered"]);
  assert.ok(maxRadius(hermitian.value) < 0.51);
  assert.throws(() => run([[1, 2], [3, 4]], { hermitian: true }), /not Hermitian/);
  assert.match(run([[1]], { b: [[-1]], hermitian: true }).reason, /positive definite/);
});

Deno.test("a Hermitian matrix with an indefinite B is not taken for real", () => {
  assertHolds(run([[0, 1], [1, 0]], { b: [[1, 0], [0, -1]] }), [0, 0], [1, -1]);
});

Deno.test("the option hermitian refuses rationals that only round to a Hermitian matrix", () => {
  const tiny = 10n ** 400n;
  const matrix = (sign) =>
    fromRatios({ rows: 2, cols: 2, re: [[1n, 1n], [1n, tiny], [sign, tiny], [1n, 1n]], im: null });
  assert.throws(() => run(matrix(-1n), { hermitian: true }), /not Hermitian/);
  assert.ok(run(matrix(1n), { hermitian: true }).claims.includes("real"));
});

Deno.test("a block whose eigenvalues overflow is not hidden by a small one", () => {
  const block = (first, size) =>
    tabulate(4, 4, (i, j) => i >> 1 === first && j >> 1 === first ? size : 0);
  for (const k of [0, 1]) {
    const a = widen(BallMatrix.exact(block(k, 1)), block(1 - k, 1e308));
    assert.equal(run(a, { hermitian: true }).status, "failed");
  }
});

Deno.test("the option hermitian fails on formulas that only round to a Hermitian matrix", async () => {
  const solved = async (text) => run((await read(text)).matrix, { hermitian: true, digits: 80 });
  for (const text of ["[1 pi*1e-400; -pi*1e-400 1]", "[1 1e-60+pi-pi; -1e-60+pi-pi 1]"]) {
    assert.match((await solved(text)).reason, /not Hermitian/, text);
  }
  assert.ok((await solved("[1 pi; pi sqrt(2)]")).claims.includes("real"));
});
