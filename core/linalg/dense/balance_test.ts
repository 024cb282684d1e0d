import assert from "node:assert/strict";
import { galleries, poisoned } from "../../../tests/linalg_gallery.ts";
import { maxAbs } from "./norms.ts";
import { applyBalance, balance } from "./balance.ts";
import { fromRows, tabulate } from "./matrix.ts";

Deno.test("badly scaled matrices are tamed, reducible and nilpotent ones too", () => {
  const matrices = [
    fromRows([[1, 1e17], [0, 1]]),
    fromRows([[1, 0], [1e300, -1]]),
    fromRows([[0, 1e17], [0, 0]]),
    fromRows([[0, 1e-200], [1e200, 0]]),
    fromRows([[1, 1, 1e30], [1, 1, 1e20], [0, 0, 1]]),
    tabulate(5, 5, (i, j) => i === j ? 1 : j > i ? 1e17 : 0),
    ...galleries(30).filter(([name]) => name.startsWith("unbalanced")).map(([, a]) => a),
  ];
  for (const a of matrices) assert.ok(maxAbs(applyBalance(a, balance(a))) <= 8, `${a.re}`);
});

Deno.test("reasonable and non-finite matrices are left alone", () => {
  const plain = galleries(1, 30).filter(([name]) => !/unbalanced|sparse/.test(name));
  const triangle = tabulate(50, 50, (i, j) => Math.sign(j - i + 1) * Number(j >= i));
  for (const a of [...plain.map(([, a]) => a), triangle, ...poisoned()]) {
    assert.ok(balance(a).every((e) => e === 0));
  }
  assert.deepEqual([...balance(fromRows([[1e-9, 1], [0, 0]]), { floor: 1 })], [0, 0]);
});
