/** Many digits, from the reading of an input to the saved result. */
import assert from "node:assert/strict";
import { formatLong } from "../core/ball/decimal/decimal_long.ts";
import * as long from "../core/ball/long/mod.ts";
import { BallMatrix, hadamard, midpoint, scaleByPow2, widen } from "../core/ball/matrix/mod.ts";
import { climb, failed, innerDouble, verified } from "../core/plugin/mod.ts";
import { linsolve } from "../mod.ts";
import { balls } from "./bounds.ts";
import { drawBall, pick } from "./oracle/draw.ts";
import * as oracle from "./oracle/exact.ts";
import { center, vertex } from "./oracle/long.ts";
import { forRandom } from "./oracle/property.ts";
import { assertHolds, scalar } from "./oracle/strings.ts";

Deno.test("long decimals are true as written", () => {
  forRandom(150, (random) => {
    const wish = { rows: 1, complex: random.uniform() < 0.5, radius: pick(random, [0, 1e-40, 3]) };
    const short = drawBall(random, { ...wish, style: pick(random, ["wild", "integer"]) });
    let x = long.lengthen(short, { slices: pick(random, [6, 200]) });
    if (random.uniform() < 0.5) x = hadamard(x, long.fromRatio([1n, 3n]));
    if (random.uniform() < 0.1) x = scaleByPow2(x, -40_000);
    const disc = formatLong(x.long, 0);
    for (let side = 0; side < (wish.complex ? 7 : 2); side++) {
      assertHolds(
        disc,
        vertex(x, () => side),
      );
    }
  });
  assert.deepEqual(formatLong(long.lengthen(balls([[-0.375]]), { slices: 6 }).long, 0).rad, "0");
});

Deno.test("the printing of an imaginary part is paid for", () => {
  const x = long.fromRatios({ rows: 1, cols: 1, re: [[0n, 1n]], im: [[1n, 3n]] });
  const disc = widen(midpoint(long.lengthen(x, { slices: 6 })), 0.999999);
  assertHolds(formatLong(disc.long, 0), vertex(disc, () => 2));
});

Deno.test("a long region is handed out as a subset of itself", () => {
  const third = midpoint(long.lengthen(long.fromRatio([1n, 3n]), { slices: 10 }));
  assert.equal(innerDouble(widen(third, 1e-17)), null);
  const inner = innerDouble(widen(third, 1e-16));
  const reach = oracle.subtract(center(third), oracle.vertex(inner, () => 1));
  oracle.assertContains(balls([[0]], { rad: [[1e-16]] }), reach);
  assert.ok(inner.rad[0] > 8e-17);
  const tiny = scaleByPow2(widen(long.lengthen(BallMatrix.zeros(1, 1), { slices: 6 }), 1), -2000);
  assert.equal(innerDouble(tiny).rad[0], 0);
});

Deno.test("a climb stops at the goal, at the input's radii or at the budget, and says which", () => {
  const run = (goal, input, make, first) => {
    const tried = [], attempt = (precision) => (tried.push(precision.slices), make(precision));
    return { ...climb(goal, { inputs: [input], first, attempt }), tried };
  };
  const third = long.fromRatio([1n, 3n]), wide = widen(third, 1e-9);
  const of = (x) => (precision) => verified(long.lengthen(x, precision), []);
  const met = run({ digits: 100 }, third, of(third));
  assert.deepEqual([met.tried, met.notes], [[16], undefined]);
  const coarse = run({ digits: 15 }, wide, of(wide), verified(wide, []));
  assert.deepEqual(coarse.tried, []);
  assert.match(coarse.notes[0], /radii of the input/);
  assert.match(run({ digits: 100 }, third, of(wide)).notes[0], /the method, not by the input/);
  assert.match(
    run({ digits: 100, maxBits: 200 }, third, of(long.fromRatio([1n, 3n]))).notes[0],
    /budget of 200 bits/,
  );
  const hopeless = run({ digits: 15 }, third, () => failed("no"));
  assert.match(hopeless.reason, /^no; tried up to the budget of 8242 bits/);
  assert.ok(run({ digits: 15 }, wide, () => failed("no")).tried.length <= 2);
});

Deno.test("the library gives 1000 digits of a typed system, and takes them back", () => {
  const a = { decimal: { mid: [["0.3", "0"], ["1/7", "1"]] } };
  const x = linsolve(a, [[1], [0]], { digits: 1000 });
  assert.ok(x.normwise_digits >= 1000 && x.rad[0][0] < 1e-15);
  assertHolds({ re: x.decimal.mid[1][0], rad: x.decimal.rad[1][0] }, scalar(-10n, 21n));
  const back = linsolve([[1, 0], [0, 3]], x, { digits: 999 });
  assert.ok(back.normwise_digits >= 999);
  assertHolds({ re: back.decimal.mid[1][0], rad: back.decimal.rad[1][0] }, scalar(-10n, 63n));
  assert.equal(linsolve(a, [[1], [0]], { digits: 16 }).decimal, undefined);
});
