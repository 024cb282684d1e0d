import assert from "node:assert/strict";
import { ball, interval } from "../../../core/ball/scalar/mod.ts";
import { prepareInput } from "../../../core/plugin/run/solve.ts";
import problem from "../../../plugins/roots/problem.ts";
import { locate, pinnedToBoundary } from "./boundary.ts";
import { Ledger } from "./ledger.ts";

const read = (object) => prepareInput(problem, { matrices: {}, object });

Deno.test("a root is listed once, however often it is met", () => {
  const ledger = new Ledger(read("x in [0, 9]\nx^2 = 2"));
  for (const lo of [1.3, 1.35, 1.5, 1.6, 1.7, 2, 3]) {
    assert.ok(ledger.settles([interval(lo, lo + 0.01)]));
  }
  assert.equal(ledger.roots.length, 1);
  const noisy = new Ledger(read("x in [0, 9]\n(x + 1e9) - 1e9 = 0.3"));
  for (const lo of [0.1, 0.2, 0.4, 0.5]) assert.ok(noisy.settles([interval(lo, lo + 0.01)]));
  assert.equal(noisy.roots.length, 1);
});

Deno.test("a box is not settled by a root from which a fold parts it", () => {
  // From the middle of the box, Newton's method leaps to a distant root.
  const ledger = new Ledger(read("x in [-99, 99]\nsin(x)"));
  assert.equal(ledger.settles([interval(1.4, 1.5)]), false);
  assert.equal(ledger.roots.length, 1);
});

Deno.test("an enclosure that holds two roots is not listed", () => {
  const ledger = new Ledger(read("x in [-9, 9]\nsin(x - [-4, 4])"));
  assert.ok(!ledger.settles([interval(-0.1, 0.1)]) && ledger.roots.length === 0);
});

Deno.test("a box across the boundary is pinned to it only by a proof", () => {
  const across = [ball(0, 1e-9)],
    position = (text) => {
      const system = read(`x in [0, 1]\n${text}`);
      return locate(system, pinnedToBoundary(system, across.map((x) => ({ ...x, mid: -1e-10 }))));
    };
  assert.equal(position("x*(x - 1)"), "inside");
  assert.equal(position("x + 1e-10 + 1e-11"), "unclear");
  assert.equal(position("x*(x + 1e-11)"), "unclear");
  assert.equal(locate(read("x in [0, 1]\nx"), across), "unclear");
});
