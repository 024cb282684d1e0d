import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import {
  add,
  addIdentity,
  multiply,
  scale,
  subtract,
} from "../../../core/linalg/dense/arithmetic.ts";
import { maxAbs } from "../../../core/linalg/dense/norms.ts";
import { adjoint, fromRows, identity, tabulate } from "../../../core/linalg/dense/matrix.ts";
import { qr } from "../../../core/linalg/factor/qr.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/hermitian.ts";
import { prepareInput, runMethod } from "../../../core/plugin/run/solve.ts";
import { randomMatrix } from "../../../tests/linalg_gallery.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import care from "../problem.ts";
import methods from "./classical.ts";

/** The methods that take a singular G. */
const NAMES = methods.map(({ name }) => name).filter((name) => name !== "quadratic");
const INTEGRATOR = { A: [[0, 1], [0, 0]], G: [[0, 0], [0, 1]], Q: [[1, 0], [0, 2]] };

function run(name, operands, params) {
  const balls = Object.entries(operands).map((
    [key, m],
  ) => [key, BallMatrix.exact(m.re ? m : fromRows(m))]);
  const input = prepareInput(care, { matrices: Object.fromEntries(balls) });
  return runMethod(methods.find((method) => method.name === name), input, { params });
}

function assertFinds({ outcome }, x, name) {
  assert.equal(outcome.status, "approximate", `${name}: ${outcome.reason}`);
  assert.ok(maxAbs(subtract(outcome.value, x)) <= 1e-10 * maxAbs(x), name);
  assert.equal(outcome.value.im === null, x.im === null, name);
  if (outcome.history) assert.equal(outcome.history.length, outcome.iterations + 1, name);
}

/** An equation whose stabilizing solution is x. */
function planted(n, complex, inputs = 1) {
  const b = randomMatrix(n, inputs, complex), G = hermitianPart(multiply(b, adjoint(b)));
  const x = addIdentity(hermitianPart(randomMatrix(n, n, complex)), n);
  const loop = addIdentity(randomMatrix(n, n, complex), -1 - Math.sqrt(n));
  const A = add(loop, multiply(G, x));
  const Q = hermitianPart(scale(add(multiply(adjoint(A), x), multiply(x, loop)), -1));
  return { x, operands: { A, G, Q } };
}

Deno.test("every method finds a planted solution, real or complex", () => {
  for (const name of NAMES) {
    assertFinds(run(name, INTEGRATOR), fromRows([[2, 1], [1, 2]]), name);
    for (const [n, complex] of [[1, false], [2, true], [5, false], [4, true]]) {
      const { x, operands } = planted(n, complex);
      const start = name === "minimize" ? { start: scale(x, 1.1) } : {};
      assertFinds(run(name, { ...operands, ...start }), x, name);
    }
  }
});

Deno.test("the Hamiltonian QR algorithm takes a few steps for each eigenvalue", () => {
  for (let trial = 0; trial < runs(60); trial++) {
    const n = 2 + trial % 20, { x, operands } = planted(n, trial % 3 === 0);
    const result = run("hamiltonian-schur", operands);
    assertFinds(result, x, `order ${n}`);
    assert.ok(result.outcome.iterations > 0 && result.outcome.iterations <= 10 * n);
  }
  assert.ok(run("hamiltonian-schur", { ...INTEGRATOR, G: [[1, 0], [0, 1]] }).skipped);
});

Deno.test("stable modes that the input cannot reach are left alone", () => {
  const operands = {
    A: [[-1, 0, 0], [0, -2, 0], [0, 0, 1]],
    G: [[0, 0, 0], [0, 0, 0], [0, 0, 1]],
    Q: [[2, 0, 0], [0, 4, 0], [0, 0, 3]],
  };
  const x = fromRows([[1, 0, 0], [0, 1, 0], [0, 0, 3]]);
  for (const name of NAMES) assertFinds(run(name, operands), x, name);
});

Deno.test("a chain of integrators in a rotated basis is solved, though rounding scatters its poles", () => {
  for (let trial = 0; trial < runs(12); trial++) {
    const n = 2 + trial % 4, { q } = qr(randomMatrix(n, n));
    const rotated = (entry) => multiply(multiply(q, tabulate(n, n, entry)), adjoint(q));
    const A = rotated((i, j) => Number(j === i + 1)),
      G = rotated((i, j) => Number(i + j === 2 * n - 2));
    const operands = { A, G, Q: identity(n) }, x = run("schur", operands).outcome.value;
    for (const name of ["newton", "sparse-newton", "hamiltonian-schur"]) {
      assertFinds(run(name, operands), x, name);
    }
  }
});

Deno.test("both Newton methods retrace the corrected example of Mahmood's section 6.2", () => {
  for (const name of ["newton", "sparse-newton"]) {
    const { history } = run(name, { ...INTEGRATOR, start: [[-1, 1], [-1, 1]] }).outcome;
    [2.25, 0.2025, 0.002439].forEach((norm, k) =>
      assert.ok(Math.abs(history[k + 1] / norm - 1) < 1e-3)
    );
  }
});

Deno.test("the sign function needs no refinement on an easy equation", () => {
  const { x, operands } = planted(6, false);
  assertFinds(run("sign", operands, { refine: false }), x, "sign");
});

Deno.test("a subspace method rescales when X is huge, and says so", () => {
  const operands = { A: [[1, 0], [0, -2]], G: [[1e-12, 0], [0, 0]], Q: [[1, 1], [1, 1]] };
  const result = run("schur", operands);
  assertFinds(result, fromRows([[2e12 + 0.5, 1 / 3], [1 / 3, 0.25]]), "schur");
  assert.match(result.outcome.notes[0], /second time/);
});

Deno.test("without a stabilizing solution every method fails with a reason", () => {
  const hopeless = [
    { A: [[3, 1], [4, 2]], G: [[1, 1], [1, 1]], Q: [[-11, -5], [-5, -2]] },
    { A: [[1, 0], [0, 1]], G: [[0, 0], [0, 1]], Q: [[1, 0], [0, 1]] },
    { A: [[0]], G: [[0]], Q: [[1]] },
    { A: [[0]], G: [[1]], Q: [[-1]] },
  ];
  for (const name of NAMES) {
    for (const operands of hopeless) {
      const { outcome } = run(name, operands);
      assert.equal(outcome.status, "failed", `${name} on ${operands.A}`);
      assert.doesNotMatch(outcome.reason, /NaN/);
    }
  }
  const other = run("newton", { A: [[1]], G: [[1]], Q: [[3]], start: [[-2]] });
  assert.match(other.outcome.reason, /not stabilizing/);
});

Deno.test("the reduction to a quadratic equation needs a regular G, and the stabilizing solvent", () => {
  for (const [n, complex] of [[1, false], [2, true], [5, false], [4, true]]) {
    const { x, operands } = planted(n, complex, 2 * n);
    assertFinds(run("quadratic", operands), x, `order ${n}`);
  }
  assert.ok(run("quadratic", INTEGRATOR).skipped);
  const other = run("quadratic", { A: [[1]], G: [[1]], Q: [[3]], start: [[-2]] });
  assert.match(other.outcome.reason, /not stabilizing/);
});
