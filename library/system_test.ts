import assert from "node:assert/strict";
import { ball, BallMatrix, float, problems, system } from "../mod.ts";
import { assertContains, exact } from "../tests/oracle/exact.ts";

const object = { variables: ["x", "y"], equations: ["x^2 - 3*y", "1/y"], start: [1, 1] };
const f = problems.nonlinear.prepare({ matrices: {}, object }, {});
const box = (rows, radius) => ball.widen(BallMatrix.exact(float.fromRows(rows)), radius);

Deno.test("values and Jacobian hold at the corners of a box, row or column", () => {
  for (const rows of [[[2, 3]], [[2], [3]]]) {
    const values = system.values(f, box(rows, 1)), jacobian = system.jacobian(f, box(rows, 1));
    for (const [x, y] of [[1, 2], [1, 4], [3, 2], [3, 4]]) {
      assertContains(values, exact(float.fromRows([[x * x - 3 * y], [1 / y]])));
      assertContains(jacobian, exact(float.fromRows([[2 * x, -3], [0, -1 / (y * y)]])));
    }
    assert(values.rad[0] < 7.001 && jacobian.rad[0] < 2.001 && jacobian.rad[2] === 0);
  }
});

Deno.test("a pole gives a reason, and a box of the wrong size an exception", () => {
  assert.equal(typeof system.values(f, box([[1, 0]], 1)), "string");
  assert.equal(typeof system.jacobian(f, box([[1, 0]], 1)), "string");
  assert.throws(() => system.values(f, box([[1, 2, 3]], 0)), RangeError);
});
