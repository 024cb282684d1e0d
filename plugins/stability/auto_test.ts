import assert from "node:assert/strict";
import { stability } from "../../mod.ts";

const within = ({ mid, rad }, ...values) =>
  values.forEach((x) =>
    assert(Math.abs(mid[0][0] - x) <= rad[0][0], `${mid} ± ${rad} misses ${x}`)
  );
const blurred = (mid, share) => ({
  mid,
  rad: mid.map((row) => row.map((x) => share * Math.abs(x))),
});

Deno.test("a point is decided however near the edge, and refused on it", () => {
  const damped = stability([[0, 1], [-1, -(2 ** -200)]]);
  assert.deepEqual([damped.claims, damped.mid], [["exists", "stable"], [[-(2 ** -201)]]]);
  assert(
    stability([[1, 2 ** -40], [-(2 ** -40), 1]], { discrete: true }).claims.includes("unstable"),
  );
  assert.match(
    stability([[0, 1], [0, 0]]).reason,
    /about 0; an eigenvalue lies on the imaginary axis/,
  );
  assert.match(stability([[-1]], { e: [[0]] }).reason, /E is singular/);
});

Deno.test("a defective matrix has all its digits", () => {
  const found = stability([[0, 1, 0], [0, 0, 1], [-1, -3, -3]]);
  within(found, -1);
  assert(found.rad[0][0] < 1e-15);
});

Deno.test("a wide set is decided, and its value holds those of its members", () => {
  const chain = stability({ mid: [[-1, 1], [0, -1]], rad: [[0, 0], [0.25, 0]] });
  assert(chain.claims.includes("stable"));
  within(chain, -1, -0.5);
  const growing = stability({ mid: [[2, 1], [0, 2]], rad: [[0, 0], [0.25, 0]] }, {
    discrete: true,
  });
  assert(growing.claims.includes("unstable"));
  within(growing, 2, 2.5);
  const oscillator = stability({ mid: [[0, 1], [-2, -0.125]], rad: [[0, 0], [0.5, 0]] });
  within(oscillator, -0.0625);
  assert(oscillator.claims.includes("stable") && oscillator.mid[0][0] + oscillator.rad[0][0] < 0);
  assert.match(stability({ mid: [[-1]], rad: [[2]] }).reason, /both stable and unstable members/);
});

Deno.test("a gain closes the loop", () => {
  const a = blurred([[0, 1], [9, 0]], 0.01), b = blurred([[0], [1]], 0.01);
  assert(stability(a).claims.includes("unstable"));
  const closed = stability(a, { b, gain: [[15, 5]] });
  assert(closed.claims.includes("stable"));
  within(closed, -2);
  assert.throws(() => stability(a, { gain: [[15, 5]] }), /B is missing/);
});
