import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { widen } from "../../core/ball/matrix/sets.ts";
import { add, addIdentity, scale, subtract } from "../../core/linalg/dense/arithmetic.ts";
import { adjoint, fromRows, identity } from "../../core/linalg/dense/matrix.ts";
import { disguised, jordan } from "../../tests/equations/defective.ts";
import { assertRefused, proved, run } from "../../tests/equations/run.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import auto from "./auto.ts";
import care from "./problem.ts";

const ball = (rows) => BallMatrix.exact(fromRows(rows));
const INTEGRATOR = { A: [[0, 1], [0, 0]], G: [[0, 0], [0, 1]], Q: [[1, 0], [0, 2]] };

function check(operands, x) {
  const result = proved(run(auto, operands));
  oracle.assertContains(result.value, oracle.exact(Array.isArray(x) ? fromRows(x) : x));
  oracle.assertNarrow(result.value, 2e-16);
  assert.ok(result.claims.includes("stabilizing"));
  return result;
}

Deno.test("care takes a defective closed loop, small or large", () => {
  check(INTEGRATOR, [[2, 1], [1, 2]]);
  const I = identity(40), A = addIdentity(disguised(jordan(40, () => -1)), 1);
  check({ A, G: I, Q: subtract(I, add(A, adjoint(A))) }, I);
});

Deno.test("care takes an indefinite Q near the axis, and refuses it on the axis", () => {
  const at = (e) => ({
    A: [[3 - e, 1], [4, 2 - e]],
    G: [[1, 1], [1, 1]],
    Q: [[4 * e - 11, 2 * e - 5], [2 * e - 5, 2 * e - 2]],
  });
  check(at(2 ** -20), [[2, 1], [1, 1]]);
  assertRefused(run(auto, at(0)), /eigenvalue at about .*1\.00i, on or near the imaginary axis/);
});

Deno.test("care finds the stabilizing solution where Q = 0, and from a poor start", () => {
  check({ A: [[-1]], G: [[1]], Q: [[0]] }, [[0]]);
  check({ A: [[1]], G: [[1]], Q: [[0]] }, [[2]]);
  check({ A: [[-1]], G: [[0]], Q: [[4]] }, [[2]]);
  const { notes } = check({ ...INTEGRATOR, start: [[-2, 1], [1, -2]] }, [[2, 1], [1, 2]]);
  assert.match(notes.join(), /set aside/);
});

Deno.test("care refuses an unstabilizable pair, and a ball with a member on the axis", () => {
  const I = identity(2);
  assertRefused(run(auto, { A: [[1, 0], [0, -1]], G: [[0, 0], [0, 1]], Q: I }), /stabilizable/);
  assertRefused(run(auto, { A: [[-1]], G: [[1]], Q: widen(ball([[0]]), 1) }), /radii/);
});

Deno.test("care holds the unsymmetric solution of a member of symmetric balls", () => {
  const x = fromRows([[1, 2 ** -10], [-(2 ** -10), 1]]), I = identity(2);
  // With A = −I and G = I, this X solves the equation for Q = X² + 2X, which is within 2⁻⁸ of 3I.
  const Q = widen(
    BallMatrix.exact(scale(I, 3)),
    fromRows([[2 ** -20, 2 ** -8], [2 ** -8, 2 ** -20]]),
  );
  const { value } = proved(run(auto, { A: scale(I, -1), G: I, Q }));
  oracle.assertContains(value, oracle.exact(x));
  oracle.assertNarrow(value, 1.01 * 2 ** -10);
});

Deno.test("care encloses G and the gain from B and R", () => {
  // G = 1/3 is no double; X = 3 and the gain is 1.
  const { extras } = check({ A: [[0]], B: [[1]], R: [[3]], Q: [[3]] }, [[3]]);
  oracle.assertContains(extras.gain, oracle.identity(1));
  const { gain } =
    check({ A: INTEGRATOR.A, B: [[0], [1]], Q: INTEGRATOR.Q }, [[2, 1], [1, 2]]).extras;
  oracle.assertContains(gain, oracle.exact(fromRows([[1, 2]])));
  oracle.assertNarrow(gain, 2e-16);
});

Deno.test("care names what is wrong with its operands", () => {
  const { A, G, Q } = INTEGRATOR, B = [[0], [1]];
  assert.throws(() => run(auto, { A, G, Q: A }), /Q is not Hermitian: entry \(1, 2\)/);
  assert.throws(() => run(auto, { A, G, Q, B }), /not both/);
  assert.throws(() => run(auto, { A, Q, R: [[1]] }), /B is missing/);
  assert.throws(() => run(auto, { A, Q, B, R: [[0]] }), /R is singular/);
  assert.throws(() => run(auto, { A, G, Q, start: B }), /start is 2×1, expected 2×2/);
});

Deno.test("encloseNear proves the anti-stabilizing solution, and does not call it stabilizing", () => {
  const [a, g, q] = Object.values(INTEGRATOR).map(ball);
  const { value, claims } = proved(care.encloseNear({ a, g, q }, fromRows([[-2, 1.01], [1, -2]])));
  oracle.assertContains(value, oracle.exact(fromRows([[-2, 1], [1, -2]])));
  assert.deepEqual(claims, ["exists", "unique", "real"]);
});
