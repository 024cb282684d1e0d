import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { modulusAt, scale } from "../../../core/linalg/dense/arithmetic.ts";
import { maxAbs, norm1 } from "../../../core/linalg/dense/norms.ts";
import { fromRows, tabulate, transpose } from "../../../core/linalg/dense/matrix.ts";
import { seededRandom } from "../../../core/plugin/run/random.ts";
import { runMethod } from "../../../core/plugin/run/solve.ts";
import { checkerOf } from "../../../tests/expm_named.ts";
import method from "./scaling_squaring.ts";

const expOf = (a) => runMethod(method, { a: BallMatrix.exact(a) }).outcome.value;

Deno.test("each degree is accurate over its range of norms, and just beyond it", () => {
  const random = seededRandom(1), plane = () => tabulate(3, 3, () => random.normal());
  for (const norm of [0, 0.014, 0.04, 0.25, 0.5, 0.95, 1.6, 2.09, 4.2, 8, 30]) {
    for (const drawn of [plane(), { ...plane(), im: plane().re }, tabulate(3, 3, () => 1)]) {
      const a = scale(drawn, norm / norm1(drawn)), x = expOf(a);
      const tolerance = 3e-15 * Math.max(1, norm) * maxAbs(x);
      checkerOf(a)(BallMatrix.fromParts(x, x.re.map(() => tolerance)), `norm ${norm}`);
    }
  }
});

Deno.test("triangular matrices are not overscaled, entry by entry", () => {
  const matrices = [
    fromRows([[-1e4, 1], [0, 0.5]]),
    fromRows([[-1, 1e3], [0, -1 + 1e-9]], [[3, 1], [0, 3]]),
    fromRows([[-1, 1e3], [0, 2]], [[300, 1], [0, -4]]),
  ];
  for (const a of [...matrices, ...matrices.map(transpose)]) {
    const x = expOf(a), radii = x.re.map((_, i) => 1e-15 * modulusAt(x, i) + 1e-300);
    checkerOf(a)(BallMatrix.fromParts(x, radii));
  }
});

Deno.test("a huge entry off the diagonal costs no digit", () => {
  const wanted = [Math.E, 1e17 * Math.sinh(1), 0, 1 / Math.E];
  expOf(fromRows([[1, 1e17], [0, -1]])).re
    .forEach((x, i) => assert.ok(Math.abs(x - wanted[i]) <= 1e-15 * wanted[i]));
});

Deno.test("powers that overflow do not stop an exponential that does not", () => {
  assert.deepEqual([...expOf(fromRows([[-2e200, 1e200], [1e200, -2e200]])).re], [0, 0, 0, 0]);
});
