/** Equations on which one step of the proof engine at a time has no room to spare. */
import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/ball_matrix.ts";
import { fromRows, identity } from "../../core/linalg/matrix.ts";
import { assertReaches, balls, top } from "../../tests/bounds.ts";
import { proved, run } from "../../tests/equations/run.ts";
import { assertContains, exact, scale } from "../../tests/oracle/exact.ts";
import krawczykModified from "../qme/krawczyk_modified.ts";
import sylvester from "../sylvester/auto.ts";
import { normwiseError } from "./contraction.ts";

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
