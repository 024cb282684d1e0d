import assert from "node:assert/strict";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { fromWire, toWire } from "./wire.ts";

Deno.test("the wire keeps every bit, and a trailing part within the radius", () => {
  const mid = fromRows([[-0, 5e-324, 0.1]], [[Number.MAX_VALUE, 1 / 3, -1]]);
  for (const rad of [null, Float64Array.of(0, 5e-324, 2)]) {
    const x = BallMatrix.fromParts(mid, rad);
    assert.deepEqual(fromWire(JSON.parse(JSON.stringify(toWire(x))), "x"), x);
  }
  const one = fromRows([[1]]), long = BallMatrix.fromParts(one, null, fromRows([[-1e-20]]));
  assert.deepEqual(toWire(BallMatrix.exact(one)), { rows: 1, cols: 1, re: "AAAAAAAA8D8=" });
  assert.ok(fromWire(toWire(long), "x").rad[0] >= 1e-20);
});

Deno.test("a malformed matrix is refused by name", () => {
  const good = { rows: 1, cols: 2, re: [1, 2] };
  const faults = [{ rows: -1 }, { re: [1] }, { re: [1, "2"] }, { im: "AAAA" }, { rad: [0, -1] }];
  for (const bad of [null, 3, ...faults.map((fault) => ({ ...good, ...fault }))]) {
    assert.throws(() => fromWire(bad, "value"), /Error: value/);
  }
  assert.deepEqual([...fromWire(good, "value").mid.re], [1, 2]);
});
