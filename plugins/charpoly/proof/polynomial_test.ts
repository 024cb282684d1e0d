import assert from "node:assert/strict";
import { bigPoint, bigWiden } from "../../../core/ball/long/big_disc.ts";
import { wide } from "../../../core/ball/scalar/wide.ts";
import { narrower } from "./polynomial.ts";

Deno.test("of two enclosures the narrower is kept, and a missing bound loses", () => {
  const discs = (...radii) => radii.map((r) => bigWiden(bigPoint(1n), wide(r)));
  assert.deepEqual(
    narrower(discs(0, 1, 4, NaN, 5, 7), discs(1, 2, 3, 6, NaN)),
    discs(0, 1, 3, 6, 5, 7),
  );
});
