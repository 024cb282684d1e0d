import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { fromRows, identity, tabulate } from "../../../core/linalg/dense/matrix.ts";
import { runMethod } from "../../../core/plugin/run/solve.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import auto from "../../../plugins/linsolve/auto.ts";
import { solveByComparison } from "./comparison.ts";

const run = (a, b) => runMethod(auto, { a, b }).outcome;
const ballOf = (mid, rad) => BallMatrix.fromParts(fromRows(mid), fromRows(rad).re);

/** The exact solutions at the 4ⁿ vertices among which Rohn found those of the hull. */
function* vertexSolutions(a, b) {
  const n = a.rows, sign = (bits, k) => bits >> k & 1 ? 1 : -1;
  for (let bits = 0; bits < 4 ** n; bits++) {
    const at = (x, of) =>
      oracle.exact(
        tabulate(n, x.cols, (i, j) => x.mid.re[i * x.cols + j] + of(i, j) * x.rad[i * x.cols + j]),
      );
    yield oracle.solve(
      at(a, (i, j) => sign(bits, i) * sign(bits, n + j)),
      at(b, (i) => sign(bits, i)),
    );
  }
}

Deno.test("small wide systems get their hull", () => {
  forRandom(6, ({ integer }) => {
    const n = integer(1, 3);
    const draw = (cols, shift) =>
      BallMatrix.fromParts(
        tabulate(n, cols, (i, j) => integer(-2, 2) + (i === j ? shift : 0)),
        tabulate(n, cols, () => integer(1, 4) / 4).re,
      );
    const a = draw(n, 10), b = draw(1, 0), { value } = run(a, b), all = [...vertexSolutions(a, b)];
    for (const x of all) oracle.assertContains(value, x);
    value.radii().forEach((radius, i) => {
      const values = all.map(({ re, den }) => Number(re[i]) / Number(den));
      assert.ok(radius <= 0.51 * (Math.max(...values) - Math.min(...values)));
    });
  });
});

Deno.test("the comparison is attained on a bidiagonal system", () => {
  const a = BallMatrix.fromParts(identity(13), tabulate(13, 13, (i, j) => j === i + 1 ? 2 : 0).re);
  const { value } = run(a, BallMatrix.exact(tabulate(13, 1, () => 1)));
  oracle.assertContains(value, oracle.exact(tabulate(13, 1, (i) => 2 ** (13 - i) - 1)));
  assert.ok(value.radii()[0] < 8191);
});

Deno.test("radii that admit a singular matrix give no proof", () => {
  const b = BallMatrix.exact(fromRows([[1], [1]]));
  for (const rad of [[[0, 2], [2, 0]], [[1.5, 0], [0, 0]], [[0.5, 0.5], [0.5, 0.5]]]) {
    assert.equal(solveByComparison(ballOf([[1, 0], [0, 1]], rad), b), null);
  }
});
