/** Equations beyond the first effort, and the reasons given where there is no sharp proof. */
import assert from "node:assert/strict";
import { BallMatrix, widen } from "../../core/ball/matrix/mod.ts";
import * as plain from "../../core/linalg/dense/mod.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { verified } from "../../core/plugin/define/outcome.ts";
import { BY_RADII, verdictOn } from "../../engines/equations/mod.ts";
import care from "../../plugins/care/auto.ts";
import lyapunov from "../../plugins/lyapunov/auto.ts";
import sqrtm from "../../plugins/sqrtm/auto.ts";
import sylvester from "../../plugins/sylvester/auto.ts";
import * as oracle from "../oracle/exact.ts";
import { disguised, jordan } from "./defective.ts";
import { assertRefused, proved, run } from "./run.ts";

const { add, diagonal, fromRows, identity, multiply, scale, tabulate, transpose } = plain;
const ball = (rows, radius) => widen(BallMatrix.exact(fromRows(rows)), radius);

function check(method, operands, truth) {
  const result = proved(run(method, operands));
  oracle.assertContains(result.value, truth);
  oracle.assertNarrow(result.value, 1e-15);
  return result;
}

/** Operands whose solution is a third of an integer matrix. */
function thirds(a, b) {
  const random = seededRandom(2), y = tabulate(a.rows, b.rows, () => random.integer(-9, 9));
  const operands = { A: scale(a, 3), B: scale(b, 3), C: add(multiply(a, y), multiply(y, b)) };
  return [operands, oracle.scale(oracle.exact(y), 1n, 3n)];
}

function triangle(n, seed) {
  const { integer } = seededRandom(seed);
  return tabulate(n, n, (i, j) => i === j ? integer(4, 8) : i < j ? integer(-16, 16) : 0);
}

Deno.test("a longer residual makes up for the loss of the bound on triangular matrices", () => {
  check(sylvester, ...thirds(triangle(64, 1), triangle(64, 2)));
});

Deno.test("a change of basis proves equations that are ill conditioned beyond doubles", () => {
  const a = disguised(jordan(16, () => 1 / 8));
  check(sylvester, ...thirds(a, disguised(jordan(8, () => 1 / 16))));
  const [{ A, C }, x] = thirds(a, transpose(a));
  assert.deepEqual(check(lyapunov, { A, C }, x).claims, ["exists", "unique", "real"]);
  assert.ok(check(sqrtm, { A: multiply(a, a) }, oracle.exact(a)).claims.includes("principal"));
});

Deno.test("sqrtm takes a definite matrix whose least eigenvalue doubles cannot see", () => {
  const [x, low] = [[0, 1, 2, 3], [2 ** -35, 0, 0, 0]].map((d) => disguised(diagonal(d)));
  const A = BallMatrix.fromParts(multiply(x, x), null, multiply(low, low));
  check(sqrtm, { A }, oracle.exact(add(x, low)));
});

Deno.test("reducible equations may span the whole range of doubles", () => {
  const [big, small] = [2 ** 500, 2 ** -500], I = identity(3), d = diagonal([small, big, 1]);
  const x = fromRows([[small, 0, 0], [0, big, 0], [small, 0, 3 * small]]);
  const root = check(sqrtm, { A: multiply(x, x) }, oracle.exact(x));
  assert.deepEqual(root.claims, ["exists", "real", "principal"]);
  assert.ok(root.value.radii()[6] < 1e-15 * small);
  const lqr = check(care, { A: scale(I, 0), G: I, Q: multiply(d, d) }, oracle.exact(d));
  assert.ok(lqr.claims.includes("stabilizing"));
  const a = fromRows([[small ** 2, 1], [0, big ** 2]]), C = fromRows([[1], [3]]);
  const y = oracle.solve(oracle.exact(a), oracle.exact(C));
  check(sylvester, { A: a, B: [[0]], C }, y);
  check(sylvester, { A: [[0]], B: transpose(a), C: transpose(C) }, oracle.adjoint(y));
});

Deno.test("a failure blames the radii only if the midpoint is proved", () => {
  const wide = run(care, { A: [[1]], B: ball([[1]], 2), Q: [[1]] });
  assertRefused(wide, /midpoint of the input is proved to have one/);
  assert.doesNotMatch(wide.reason, /stabilizable/);
  const lost = run(care, { A: ball([[1, 0], [0, 1]], 1e-17), B: [[1], [1]], Q: identity(2) });
  assertRefused(lost, /not to be stabilizable.* mode of A at about 1\.00/);
  assert.doesNotMatch(lost.reason, /radii/);
});

Deno.test("a negative eigenvalue is named as such beside far larger entries", () => {
  assertRefused(run(sqrtm, { A: [[1e38, 1], [1, -2e13]] }), /-2\.00e\+13, on or near the negative/);
});

Deno.test("a note tells the input's true effect from the loss of the method", () => {
  const A = ball([[1, 1], [1, 1 + 2 ** -20]], 1e-16);
  const sensitive = proved(run(sylvester, { A, B: [[0]], C: [[1], [2]] }));
  assert.match(sensitive.notes.join(), /limited by the radii of the input \(/);
  const lossy = verdictOn({
    coefficients: [ball([[1]], 1e-10)],
    prove: ([a]) => verified(a.isPoint() ? a : widen(a, 1e-3), ["exists"], { notes: [BY_RADII] }),
    uncertain: { shape: { rows: 1, cols: 1 }, digits: 0 },
  });
  assert.match(lossy.notes.join(), /lost by the method/);
});
