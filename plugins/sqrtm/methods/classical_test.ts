import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { multiply, scale, subtract } from "../../../core/linalg/dense/arithmetic.ts";
import { maxAbs } from "../../../core/linalg/dense/norms.ts";
import { fromRows, identity, tabulate } from "../../../core/linalg/dense/matrix.ts";
import { seededRandom } from "../../../core/plugin/run/random.ts";
import { runMethod } from "../../../core/plugin/run/solve.ts";
import methods from "./classical.ts";

const run = (name, a, { start, ...params } = {}) =>
  runMethod(methods.find((method) => method.name === name), { a: BallMatrix.exact(a), start }, {
    params,
  }).outcome;
const WIDE = fromRows([[120000, 230, 10], [230, 1000, 1], [10, 1, 0.5]]);

Deno.test("all methods find the principal root of real and complex matrices, large and small", () => {
  const random = seededRandom(1);
  for (const [n, size] of [[1, 1], [2, 1e-9], [5, 1], [4, 1e9]]) {
    const [re, im] = [4, 0].map((d) =>
      tabulate(n, n, (i, j) => d * (i === j) + random.normal() / 2)
    );
    for (const root of [scale(re, size), scale({ ...re, im: im.re }, size)]) {
      for (const { name } of methods) {
        const { value, reason } = run(name, multiply(root, root));
        if ((n === 1 && name.startsWith("elimination-1")) || (root.im && name === "schur-real")) {
          assert.match(reason, /does not apply/);
        } else {
          assert.ok(value && maxAbs(subtract(value, root)) < 1e-11 * size, `${name}: ${reason}`);
          assert.equal(value.im === null, root.im === null);
        }
      }
    }
  }
});

Deno.test("no method answers where there is no principal root", () => {
  const rootless = [[[0, 1], [0, 0]], [[1, -1], [1, -1]], [[1, 2], [3, 4]], [[-1, 0], [0, -1]]];
  for (const { name } of methods) {
    for (const rows of rootless) assert.equal(run(name, fromRows(rows)).status, "failed", name);
  }
});

Deno.test("another root than the principal one is a failure", () => {
  const outcome = run("newton", WIDE, { start: scale(identity(3), -300) });
  assert.match(outcome.reason, /not the principal one/);
});

Deno.test("a simple zero eigenvalue stops only the methods that invert A", () => {
  const a = fromRows([[0, 1, 2, 3], [0, 2, -3, 2], [0, 0, 1, -4], [0, 0, 0, 3]]);
  for (const name of ["elimination-2", "elimination-3", "schur", "schur-real"]) {
    assert.ok(Math.abs(run(name, a).value.re[1] - Math.SQRT1_2) < 1e-13, name);
  }
  for (const name of ["denman-beavers", "hoskins-walton"]) {
    assert.match(run(name, a).reason, /singular/);
  }
});

Deno.test("a wide spectrum shows the differences among the iterations", () => {
  assert.ok(run("elimination-1", WIDE).iterations > 300);
  assert.ok(run("hoskins-walton", WIDE).iterations < run("denman-beavers", WIDE).iterations / 1.5);
  const dense = tabulate(6, 6, (i, j) => 1 / (i + j + 1));
  assert.equal(run("newton", dense).status, "approximate");
  assert.equal(run("newton", dense, { simplified: true }).status, "failed");
});

Deno.test("the elimination methods use the polynomial method that they are given", () => {
  const derogatory = fromRows([[4, 0, 0], [0, 4, 0], [0, 0, 9]]);
  for (const name of ["elimination-1", "elimination-2", "elimination-3"]) {
    assert.equal(run(name, derogatory).status, "approximate");
    assert.match(run(name, derogatory, { charpoly: "krylov" }).reason, /^krylov gives no/);
  }
  assert.equal(run("elimination-2", WIDE, { charpoly: "danilevski" }).status, "approximate");
});

Deno.test("on the Schur form, Elimination 1 takes the same course", () => {
  const a = fromRows([[4, 1, -2], [3, 5, 1], [2, -1, 6]]);
  const [plain, schur] = ["elimination-1", "elimination-1-schur"].map((name) => run(name, a));
  for (const k of [0, 1, 2]) assert.ok(Math.abs(schur.history[k] / plain.history[k] - 1) < 1e-6);
  assert.ok(maxAbs(subtract(schur.value, plain.value)) < 1e-12);
});
