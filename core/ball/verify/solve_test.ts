import assert from "node:assert/strict";
import { drawBall, drawMatrix, pick } from "../../../tests/oracle/draw.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { fromRows, tabulate } from "../../linalg/dense/matrix.ts";
import { singularValues } from "../../linalg/hermitian/svd.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { maxUp, norm1Up, normFrobeniusUp, normInfUp, roughNorm2Up } from "../matrix/norms.ts";
import { widen } from "../matrix/sets.ts";
import { inverse, solve } from "./solve.ts";
import { isPositiveDefinite, largestEigenvalueUp, norm2Up } from "./spectrum.ts";

const point = (rows) => BallMatrix.exact(fromRows(rows));

Deno.test("solutions of vertex systems are enclosed, and regular point systems are solved", () => {
  forRandom(150, (random) => {
    const n = random.integer(1, 5),
      style = pick(random, ["normal", "graded", "huge", "positive", "sparse", "wild"]);
    const radius = pick(random, [0, 0, 1e-10, 0.05]),
      choose = (count) => random.integer(0, count - 1);
    const a = drawBall(random, { rows: n, style, radius, complex: random.uniform() < 0.3 });
    const b = drawBall(random, {
      rows: n,
      cols: 2,
      style,
      radius,
      complex: random.uniform() < 0.2,
    });
    const x = solve(a, b, { slices: random.integer(1, 3), refinements: random.integer(0, 2) });
    if (x?.isFinite()) {
      oracle.assertContains(x, oracle.solve(oracle.vertex(a, choose), oracle.vertex(b, choose)));
    }
    if (radius === 0 && style !== "sparse" && style !== "wild") {
      oracle.assertNarrow(solve(a, b, { refinements: 3 }), 1e-20);
    }
  });
});

Deno.test("the second-order term is attained by a wide scalar", () => {
  const x = inverse(widen(point([[1]]), 0.5));
  oracle.assertContains(x, oracle.exact(fromRows([[2]])));
  assert.ok(x.rad[0] < 1.001);
});

Deno.test("singular matrices and balls that hold one are refused", () => {
  assert.equal(inverse(point([[49, 49], [1, 1]])), null);
  assert.equal(inverse(point([[1, 2, 3], [4, 5, 6], [7, 8, 9]])), null);
  assert.equal(inverse(widen(point([[2, 1], [1, 2]]), 0.5)), null);
  assert.equal(inverse(point([[NaN]])), null);
});

Deno.test("norm bounds lie just above the norms, at every scale", () => {
  for (const scale of [1, 2 ** -1060, 2 ** -600, 2 ** 1000]) {
    const x = widen(
      point([[2 * scale, -3 * scale], [0, 0], [0, 11 * scale]]),
      fromRows([[scale, scale], [0, 0], [0, scale]]),
    );
    [[maxUp, 12], [norm1Up, 16], [normInfUp, 12], [normFrobeniusUp, 13]].forEach(
      ([norm, value]) => {
        assert.ok(norm(x) >= value * scale && norm(x) <= value * scale * (1 + 1e-14) + 1e-322);
      },
    );
  }
  for (const norm of [maxUp, norm1Up, normInfUp, normFrobeniusUp, roughNorm2Up, norm2Up]) {
    assert.ok(Number.isNaN(norm(point([[NaN, 1], [2, 3]]))));
  }
});

/** Sylvester's criterion, from the last entry of each leading block's inverse. */
function exactlyDefinite(h) {
  for (let k = 1; k <= h.rows; k++) {
    const lead = (part) => part.filter((_, at) => at % h.rows < k && at < k * h.rows);
    const block = oracle.solve(
      { rows: k, cols: k, re: lead(h.re), im: lead(h.im), den: h.den },
      oracle.identity(k),
    );
    if (!block || block.re.at(-1) <= 0n) return false;
  }
  return true;
}

Deno.test("spectral bounds are true in exact arithmetic, and sharp", () => {
  forRandom(60, (random) => {
    const n = random.integer(1, 5),
      style = pick(random, ["normal", "positive", "integer", "subnormal"]);
    const a = drawBall(random, {
      rows: n,
      style,
      complex: random.uniform() < 0.3,
      radius: pick(random, [0, 0.1]),
    });
    const x = oracle.vertex(a, (count) => random.integer(0, count - 1));
    const times = (value) => oracle.exact(tabulate(n, n, (i, j) => i === j ? value : 0));
    const norm = times(norm2Up(a) + 5e-324),
      twice = oracle.scale(times(largestEigenvalueUp(a) + 5e-324), 2n);
    assert.ok(
      exactlyDefinite(
        oracle.subtract(oracle.multiply(norm, norm), oracle.multiply(oracle.adjoint(x), x)),
      ),
    );
    assert.ok(exactlyDefinite(oracle.subtract(twice, oracle.add(x, oracle.adjoint(x)))));
  });
  forRandom(2, (random) => {
    const a = drawMatrix(random, { rows: 70, cols: 50 });
    assert.ok(Math.abs(norm2Up(BallMatrix.exact(a)) / singularValues(a)[0] - 1) < 1e-6);
  });
});

Deno.test("definiteness is proved only where every member has it", () => {
  assert.ok(isPositiveDefinite(point([[1e200, 1], [1, 2e-200]])));
  assert.ok(isPositiveDefinite(point([[1, 1], [1, 1 + 1e-13]])));
  assert.ok(isPositiveDefinite(widen(point([[2, 1], [1, 2]]), 0.49)));
  assert.ok(!isPositiveDefinite(widen(point([[2, 1], [1, 2]]), 0.5)));
  assert.ok(!isPositiveDefinite(point([[1, 2], [0, 1]])));
  assert.ok(!isPositiveDefinite(point([[49, 7], [7, 1]])));
});
