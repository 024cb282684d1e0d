import assert from "node:assert/strict";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { verified } from "../define/outcome.ts";
import { clearance, withPlainRegion } from "./uniqueness.ts";

const real = (mid, rad, low) =>
  BallMatrix.fromParts(fromRows([[mid]]), Float64Array.of(rad), low && fromRows([[low]]));
const plain = (region) => withPlainRegion(verified(real(1, 0), ["exists", "unique"], { region }));

Deno.test("a region is rounded inward", () => {
  const { low, rad } = plain(real(1, 2 ** -50, -(2 ** -54))).region;
  assert.equal(low, null);
  assert(rad[0] <= 15 * 2 ** -54 && rad[0] > 14.99 * 2 ** -54);
  assert.equal(plain(real(1, Infinity)).region.rad[0], Number.MAX_VALUE);
});

Deno.test("a region that holds no double takes the claim of uniqueness with it", () => {
  const { region, claims } = plain(real(1, 2 ** -60, 2 ** -54));
  assert.deepEqual([region, claims], [undefined, ["exists"]]);
});

Deno.test("the clearance leaves out the offset and the enclosure's radius", () => {
  for (const mid of [1.25, 0.75]) {
    const [room] = clearance(real(mid, 0.125), real(1, 1));
    assert(room <= 0.625 && room > 0.6249);
  }
  const disc = BallMatrix.fromParts(fromRows([[4]], [[-4]]), Float64Array.of(6));
  const [room] = clearance(real(1, 0), disc);
  assert(room <= 1 && room > 0.9999);
  assert(clearance(real(1, 2), real(1, 1))[0] < 0);
});
