import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { fromRows } from "../../core/linalg/dense/mod.ts";
import { h2norm } from "../../mod.ts";
import { assertRefused, proved, run } from "../../tests/equations/run.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { rootOf, scalar, squaredH2 } from "../../tests/oracle/systems.ts";
import auto from "./auto.ts";

function assertHolds(found, [a, b, c]) {
  const [A, B, C] = [a, b, c].map((x) => oracle.exact(fromRows(x)));
  const { value, slack } = rootOf(squaredH2({ a: A, b: B, c: C, d: scalar(0), discrete: false }));
  oracle.assertContains(proved(found).value, value, slack);
}

Deno.test("the digits survive cancellation in the trace, and squares out of range", () => {
  for (
    const [A, B, C] of [
      [[[-1, 0], [0, -1 - 2 ** -50]], [[1], [1]], [[1, -1]]],
      [[[0, 1], [-2, -0.1]], [[0], [1e200]], [[1e-10, 3e-10]]],
    ]
  ) {
    const found = run(auto, { A, B, C });
    assertHolds(found, [A, B, C]);
    oracle.assertNarrow(found.value, 1e-15);
  }
});

Deno.test("an interval system holds the norms of its extreme members", () => {
  const around = (x) => BallMatrix.fromParts(fromRows([[x]]), Float64Array.of(2 ** -6));
  const found = run(auto, { A: around(-2), B: around(1), C: around(3) });
  for (const t of [-(2 ** -6), 2 ** -6]) assertHolds(found, [[[t - 2]], [[1 + t]], [[3 + t]]]);
  oracle.assertNarrow(found.value, 0.04);
});

Deno.test("D counts in discrete time, and is refused in continuous time", () => {
  assert.deepEqual(h2norm([[0]], [[1]], [[3]], { d: [[4]], discrete: true }).mid, [[5]]);
  assertRefused(run(auto, { A: [[-1]], B: [[1]], C: [[1]], D: [[1e-300]] }), /D is not zero/);
  assertRefused(run(auto, { A: [[1]], B: [[1]], C: [[1]] }), /stable/);
});
