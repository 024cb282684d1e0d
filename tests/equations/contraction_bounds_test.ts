/** Equations on which one step of the proof engine at a time has no room to spare. */
import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { addScaled, multiply } from "../../core/linalg/dense/arithmetic.ts";
import { diagonal, fromRows, identity } from "../../core/linalg/dense/matrix.ts";
import { normwiseError } from "../../engines/equations/contraction.ts";
import krawczykModified from "../../plugins/qme/methods/krawczyk_modified.ts";
import sylvester from "../../plugins/sylvester/auto.ts";
import { assertBounds, assertReaches, balls, exactly, top } from "../bounds.ts";
import { assertContains, exact, scale } from "../oracle/exact.ts";
import { assertRefused, proved, run } from "./run.ts";

function sides(n, stretch) {
  const side = { weight: identity(n), rate: 1 };
  return { left: side, right: side, stretch };
}

Deno.test("the stretch of the operator enters the radius and the isolation", () => {
  // 3/64 + z/2 + z² has the roots −1/8 and −3/8, and twice its linear part is the identity.
  const { radii, isolation } = normwiseError(sides(1, 2), balls([[3 / 64]]), {});
  assert.ok(radii.re[0] >= 1 / 8 && radii.re[0] < 0.126);
  assert.ok(isolation.re[0] < 3 / 8 && isolation.re[0] > 0.24);
});

Deno.test("the bound of a linear equation is attained by a scalar", () => {
  // 3 + z/2 = 0.
  assertBounds(normwiseError(sides(1, 2), balls([[3]])).radii.re[0], exactly(6));
});

Deno.test("the isolation leaves out a second solution whose entries are all small", () => {
  // Z + Z² = 0 has the solution 0, and the one with −1/n in each entry.
  const { isolation } = normwiseError(sides(8, 1), BallMatrix.zeros(8, 8), {});
  assert.ok(isolation.re.every((r) => r < 1 / 8 && r > 1 / 17));
});

Deno.test("a tiny ball that is centered at zero keeps its far end", () => {
  const c = balls([[2, 2 ** -80]], { rad: [[0, 1.25 * 2 ** -80]] });
  const { value } = proved(run(sylvester, { A: [[1]], B: identity(2), C: c }));
  assertReaches(value, scale(top(c), 1n, 2n), 0.5);
});

Deno.test("krawczyk-modified sees the radius of B in the derivative", () => {
  // x² + bx + 0.0625 − 0.0625² has the root −0.0625 at b = 1, the lower end.
  const operands = { A: [[1]], B: balls([[1.5]], { rad: [[0.5]] }), C: [[0.0625 - 0.0625 ** 2]] };
  const { value } = proved(run(krawczykModified, operands));
  assertContains(value, exact(fromRows([[-0.0625]])));
  assert.ok(value.rad[0] < 0.03);
});

Deno.test("krawczyk-modified isolates no solvent on a line, though an eigenvalue is inexact", () => {
  // With q = (0, 1, 1, −1), qX = 0. So X + te₁q is a solvent for every t.
  const graded = [[4, 6, 5], [9, 1, 6], [13, 7, 11]].map(([p, q, r]) => [0, p / 16, q, r / 65536]);
  const x = fromRows([[2 ** -40, 0, 0, 0], ...graded]), sum = diagonal([0, 64, 128, 256]);
  const operands = {
    A: identity(4),
    B: addScaled(sum, -1, x),
    C: multiply(diagonal([0, -64, -128, -256]), x),
  };
  assertRefused(run(krawczykModified, { ...operands, start: x }), /maps no box into itself/);
});
