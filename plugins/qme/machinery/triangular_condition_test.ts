import assert from "node:assert/strict";
import { adjoint, fromRows, norm1, tabulate } from "../../../core/linalg/dense/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import { complexSchur } from "../../../core/linalg/schur/mod.ts";
import { kroneckerSum } from "../../../core/linalg/sylvester/mod.ts";
import { randomMatrix } from "../../../tests/linalg_gallery.ts";
import { triangularCondition } from "./triangular_condition.ts";

const normInf = (a) => norm1(adjoint(a));

function ratio(s, r) {
  const j = kroneckerSum(s, r);
  return triangularCondition(s, r) / (normInf(j) * normInf(inverse(j)));
}

Deno.test("the estimate is below the condition of the Kronecker matrix, and near it", () => {
  for (let trial = 0; trial < 40; trial++) {
    const [s, r] = [0, 1].map(() =>
      complexSchur(randomMatrix(1 + trial % 5, 1 + trial % 5, trial % 2)).t
    );
    assert.ok(ratio(s, r) <= 1 + 1e-9 && ratio(s, r) > 0.05, `${ratio(s, r)}`);
  }
});

Deno.test("it sees ill conditioning that the diagonal hides, and a singular operator", () => {
  const s = tabulate(8, 8, (i, j) => i === j ? 0.5 : -Number(i < j));
  assert.ok(triangularCondition(s, s) > 1e6 && ratio(s, s) > 0.99);
  assert.ok(!Number.isFinite(triangularCondition(fromRows([[1]]), fromRows([[-1]]))));
});
