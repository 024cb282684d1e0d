import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { widen } from "../../core/ball/matrix/sets.ts";
import { add, multiply, scale } from "../../core/linalg/dense/arithmetic.ts";
import { fromRows, tabulate } from "../../core/linalg/dense/matrix.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { disguised, jordan } from "../../tests/equations/defective.ts";
import { assertRefused, proved, run } from "../../tests/equations/run.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import lyapunov from "../lyapunov/auto.ts";
import auto from "./auto.ts";

function check(a, b) {
  const random = seededRandom(2), y = tabulate(a.rows, b.rows, () => random.integer(-9, 9));
  const C = add(multiply(a, y), multiply(y, b));
  const { value } = proved(run(auto, { A: scale(a, 3), B: scale(b, 3), C }));
  oracle.assertContains(value, oracle.scale(oracle.exact(y), 1n, 3n));
  oracle.assertNarrow(value, 1e-15);
}

Deno.test("sylvester takes rectangular unknowns and spectra that no line separates", () => {
  const random = seededRandom(1), dense = (n) => tabulate(n, n, () => random.integer(-99, 99));
  for (const [m, n] of [[1, 7], [7, 1], [45, 30]]) check(dense(m), dense(n));
});

Deno.test("sylvester takes defective matrices beyond the reach of the Kronecker form", () => {
  check(disguised(jordan(50, () => 2)), disguised(jordan(40, () => 1)));
  check(
    disguised(jordan(40, (i) => i < 20 ? 5 : -5)),
    disguised(jordan(40, (i) => i < 20 ? 0 : 10)),
  );
  check(jordan(36, () => 0.75), jordan(36, () => 0.5));
});

Deno.test("sylvester raises its precision for a large ill-conditioned operator", () => {
  const diagonal = (n) => tabulate(n, n, (i, j) => i !== j ? 0 : i === 0 ? 2 ** -24 : 1 + i % 3);
  check(disguised(diagonal(204)), disguised(diagonal(32)));
});

Deno.test("sylvester and lyapunov refuse a singular operator, consistent or not", () => {
  const A = [[1, 1], [0, 2]], B = [[-2, 0], [5, 3]];
  for (const C of [[[1, 2], [3, 4]], [[0, 0], [0, 0]]]) {
    assertRefused(run(auto, { A, B, C }), /A and −B seem to share the eigenvalue 2\.00/);
    assertRefused(run(lyapunov, { A: [[0, 1], [-1, 0]], C }), /A and −Aᴴ seem to share/);
  }
});

Deno.test("sylvester refuses a ball that holds one singular member", () => {
  const A = widen(BallMatrix.exact(fromRows([[1]])), 0.5);
  assertRefused(run(auto, { A, B: [[-0.5]], C: [[1]] }), /radii may be too large/);
  // A large entry that balancing removes does not make the eigenvalues 1 and 0.5 look alike.
  const graded = widen(BallMatrix.exact(fromRows([[1, 1e12], [0, 1]])), 0.5);
  assertRefused(run(auto, { A: graded, B: [[-0.5]], C: [[1], [1]] }), /radii may be too large/);
});

Deno.test("lyapunov conjugates, needs no stability, and keeps a Hermitian solution so", () => {
  const A = fromRows([[1, 2], [0, -3]], [[1, 0], [2, 0.5]]),
    x = fromRows([[1, 2], [2, 5]], [[0, 1], [-1, 0]]);
  const half = oracle.multiply(oracle.exact(A), oracle.exact(x)),
    sum = oracle.add(half, oracle.adjoint(half));
  const plane = (part) => Float64Array.from(part, (v) => Number(v) / Number(sum.den));
  const { value } = proved(run(lyapunov, { A, C: { ...x, re: plane(sum.re), im: plane(sum.im) } }));
  oracle.assertContains(value, oracle.exact(x));
  assert.deepEqual([value.mid.re[1], value.rad[1]], [value.mid.re[2], value.rad[2]]);
});

Deno.test("a solution beyond binary64 is a failure", () => {
  assertRefused(run(auto, { A: [[1e-300]], B: [[1e-300]], C: [[1e300]] }), /overflows/);
});

Deno.test("sylvester takes a real triangular side against a complex one, across a slanted line", () => {
  const B = fromRows([[-1, 1], [0, -3]], [[2 ** -10, 0], [0, 2 ** -10]]);
  const A = fromRows([[1, 1], [0, 3]]), x = fromRows([[1, 2], [3, 4]]);
  const C = widen(BallMatrix.exact(add(multiply(A, x), multiply(x, B))), 2 ** -40);
  oracle.assertContains(proved(run(auto, { A, B, C })).value, oracle.exact(x));
});
