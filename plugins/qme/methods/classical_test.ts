import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { scale, subtract } from "../../../core/linalg/dense/arithmetic.ts";
import { maxAbs } from "../../../core/linalg/dense/norms.ts";
import { fromRows } from "../../../core/linalg/dense/matrix.ts";
import { seededRandom } from "../../../core/plugin/run/random.ts";
import { prepareInput, runMethod } from "../../../core/plugin/run/solve.ts";
import generators from "../generators/mod.ts";
import qme from "../problem.ts";
import methods from "./classical.ts";

const make = (name, params) =>
  prepareInput(
    qme,
    generators.find((g) => g.name === name).generate(params, seededRandom(1)),
  );
const example = (name) => make("thesis-qme", { example: name });
const run = (name, input, params) =>
  runMethod(methods.find((method) => method.name === name), input, { params }).outcome;

function assertReaches({ value, reason }, rows, tolerance = 1e-11) {
  assert.ok(value, reason);
  assert.ok(maxAbs(subtract(value, fromRows(rows))) < tolerance, `${value.re}`);
}

Deno.test("each method reaches its own one of the five solvents", () => {
  const input = example("five-solvents");
  assertReaches(run("newton", input), [[4, 0], [2, 2]]);
  assert.equal(run("newton", input).iterations, 9);
  for (const charpoly of ["block-frobenius", "faddeev-leverrier", "krylov"]) {
    assertReaches(run("elimination", input, { charpoly }), [[3, 0], [1, 2]]);
  }
  assertReaches(run("minimize", input), [[1, 2], [0, 3]]);
  assertReaches(run("latent-vectors", input), [[1, 0], [0, 2]]);
  assertReaches(run("latent-vectors", input, { roots: "largest" }), [[4, 0], [2, 2]]);
  assert.match(run("matrix-polynomial", input).reason, /needs a dominant solvent/);
});

Deno.test("minimize-sylvester follows the residuals printed in 6.3.4", () => {
  const printed = {
    "singular-start": [23.8532, 16.7477, 11.5133, 5.3126, 1.2601],
    "four-solvents": [1.4365, 0.3552, 0.0848],
    "five-from-identity": [2.0365, 0.4338],
    "newton-diverges": [16.1342, 11.9821],
  };
  for (const name in printed) {
    const { status, history } = run("minimize-sylvester", example(name));
    assert.equal(status, "approximate");
    printed[name].forEach((x, k) => assert.ok(Math.abs(history[k + 1] / x - 1) < 2e-3, name));
  }
  assert.match(run("newton", example("singular-start")).reason, /derivative is singular/);
  assert.match(run("newton", example("newton-diverges")).reason, /no convergence/);
});

Deno.test("a frozen derivative takes more steps to the same solvent", () => {
  const input = make("random-qme", { n: 6, complex: false });
  const [fresh, frozen] = [false, true].map((x) => run("minimize-sylvester", input, { frozen: x }));
  assert.ok(frozen.iterations > fresh.iterations);
  assert.ok(maxAbs(subtract(fresh.value, frozen.value)) < 1e-13);
});

Deno.test("matrix-polynomial finds the dominant solvent of Lancaster's problem", () => {
  const dominant = [[-2, 9, -8, 20], [-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0]];
  assertReaches(run("matrix-polynomial", example("lancaster-4")), dominant);
});

Deno.test("all methods solve real and complex equations with a general A", () => {
  for (const [n, complex] of [[2, false], [2, true], [3, false], [3, true]]) {
    const input = make("random-qme", { n, complex });
    for (const { name } of methods) {
      const { value, reason } = run(name, input);
      assert.ok(value && qme.residual(input, value) < 1e-10, `${name}: ${reason}`);
      assert.equal(value.im !== null, complex, name);
    }
  }
});

Deno.test("with a singular A, the methods that divide by it do not apply and the others work", () => {
  const { a, b, c } = make("qbd", {}), input = { a, b, c, start: scale(c.mid, 0) };
  assert.match(run("elimination", input).reason, /does not apply.*singular/);
  for (const name of ["newton", "minimize", "minimize-sylvester", "latent-vectors"]) {
    assert.ok(qme.residual(input, run(name, input).value) < 1e-13, name);
  }
});

Deno.test("a local minimum that is no solvent is a failure", () => {
  const [a, b, c] = [1, 0, 1].map((x) => BallMatrix.exact(fromRows([[x]])));
  for (const name of ["minimize", "minimize-sylvester"]) {
    assert.match(run(name, { a, b, c }).reason, /local minimum/);
  }
  assert.match(run("newton", { a, b, c }).notes.join(), /Restarted.*Restarted/);
  assert.equal(Math.abs(run("latent-vectors", { a, b, c }).value.im[0]), 1);
});
