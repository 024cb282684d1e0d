import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { subtract } from "../../../core/linalg/dense/arithmetic.ts";
import { maxAbs } from "../../../core/linalg/dense/norms.ts";
import { diagonal, fromRows, tabulate } from "../../../core/linalg/dense/matrix.ts";
import { seededRandom } from "../../../core/plugin/run/random.ts";
import { runMethod } from "../../../core/plugin/run/solve.ts";
import plugins from "../mod.ts";
import { ALGORITHMS } from "../../../engines/coefficients/mod.ts";

const run = (name, mid) =>
  runMethod(plugins.find((plugin) => plugin.name === name), { a: BallMatrix.exact(mid) }).outcome;

function error(name, mid) {
  const truth = run("auto", mid).value.mid, { value, reason } = run(name, mid);
  assert.ok(value, `${name}: ${reason}`);
  assert.equal(value.im === null, mid.im === null);
  return maxAbs(subtract(value, truth)) / maxAbs(truth);
}

Deno.test("all methods agree with the enclosure on real and complex matrices", () => {
  const random = seededRandom(1);
  for (const n of [1, 2, 3, 7]) {
    const [a, b] = [0, 1].map(() => tabulate(n, n, () => random.normal()));
    for (const { name } of ALGORITHMS) {
      for (const mid of [a, { ...a, im: b.re }]) assert.ok(error(name, mid) < 1e-10, name);
    }
  }
});

Deno.test("a derogatory matrix breaks three methods, each with its cause", () => {
  const mid = fromRows([[6, 2, -2], [-2, 2, 2], [2, 2, 2]]);
  assert.match(run("danilevski", mid).reason, /pivot of step 2 is zero/);
  assert.match(run("krylov", mid).reason, /every unit vector is singular/);
  assert.match(run("interpolation", mid).reason, /eigenvalues coincide/);
  for (const name of ["danilevski-extended", "block-frobenius"]) {
    assert.ok(error(name, mid) < 1e-14);
  }
});

Deno.test("Krylov's method goes on to the second unit vector", () => {
  assert.ok(error("krylov", fromRows([[100, 2, -2], [-2, 2, 2], [2, 2, 2]])) < 1e-13);
});

Deno.test("block-frobenius keeps small subdiagonal entries", () => {
  const entry = (i, j) => i <= j ? 1 + i + j * j : i === j + 1 ? (i % 2 ? 1 : 1e-9) : 0;
  assert.ok(error("block-frobenius", tabulate(7, 7, entry)) < 1e-14);
});

Deno.test("Faddeev's recurrence loses the small coefficients that the reductions keep", () => {
  const mid = diagonal(Array.from({ length: 8 }, (_, i) => 10 ** -i));
  const last = (name) => run(name, mid).value.re[8] / 1e-28;
  assert.ok(Math.abs(last("faddeev-leverrier")) > 1e3);
  assert.ok(Math.abs(last("block-frobenius") - 1) < 1e-14);
});

Deno.test("a plainly wrong or overflowing polynomial is a failure", () => {
  const clustered = tabulate(12, 12, (i, j) => 12 - Math.max(i, j));
  assert.match(run("leverrier", clustered).reason, /spoiled the polynomial/);
  const huge = fromRows([[1e200, 2e200], [3e200, 4e200]]);
  for (const { name } of ALGORITHMS) assert.match(run(name, huge).reason, /overflow/, name);
});
