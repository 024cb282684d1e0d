import assert from "node:assert/strict";
import { drawBall, pick, STYLES } from "../../../tests/oracle/draw.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { mixedSum } from "../product/mixed_sum.ts";
import { ballFromRatio } from "../scalar/ratio.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { hadamard, reciprocal } from "./entrywise.ts";
import { add, addIdentity, combine, subtract } from "./linear.ts";
import { magnitude, mignitude } from "./magnitude.ts";
import { productUp } from "./nonnegative.ts";
import { scaleByPow2 } from "./scaling.ts";
import { intersect, isInside, meets, midpoint, symmetrize, toDouble, widen } from "./sets.ts";
import { entry } from "./shape.ts";

function draw(random, style, shape = { rows: 3 }) {
  const wish = { style, complex: random.uniform() < 0.4, low: random.uniform() < 0.6 };
  const x = drawBall(random, { ...shape, ...wish, radius: pick(random, [0, 0, 1e-28, 1e-3, 2]) });
  return [x, oracle.vertex(x, (count) => random.integer(0, count - 1))];
}

const interval = (mid, rad) => BallMatrix.fromParts(fromRows([[mid]]), Float64Array.of(rad));
const tame = STYLES.filter((style) => style !== "huge");

Deno.test("sums, scalings and entrywise products hold their vertices' results", () => {
  forRandom(300, (random) => {
    const style = pick(random, STYLES), [a, x] = draw(random, style), [b, y] = draw(random, style);
    const [c, z] = draw(random, "normal");
    oracle.assertContains(add(a, b), oracle.add(x, y));
    oracle.assertContains(subtract(a, b), oracle.subtract(x, y));
    oracle.assertContains(hadamard(a, c), oracle.hadamard(x, z));
    oracle.assertContains(toDouble(a), x);
    oracle.assertContains(scaleByPow2(a, -1050), oracle.scale(x, 1n, 1n << 1050n));
    oracle.assertContains(
      addIdentity(a, ballFromRatio(1n, 3n)),
      oracle.add(x, oracle.scale(oracle.identity(3), 1n, 3n)),
    );
  });
});

Deno.test("linear combinations hold their vertices' results, at both precisions", () => {
  forRandom(300, (random) => {
    const style = pick(random, tame), terms = [], truths = [];
    for (let count = random.integer(1, 4); count > 0; count--) {
      const [x, member] = draw(random, style), [c] = draw(random, "normal", { rows: 1 });
      const coefficient = entry(c, 0, 0),
        real = { mid: { ...c.mid, im: null }, low: c.low && { ...c.low, im: null }, rad: c.rad };
      const { re: [numerator], den } = oracle.vertex(real, () => random.integer(0, 1));
      terms.push({ coefficient, x, fine: random.uniform() < 0.6 });
      truths.push(oracle.scale(member, numerator, den));
    }
    const truth = truths.reduce(oracle.add);
    oracle.assertContains(mixedSum(terms), truth);
    oracle.assertContains(combine(terms.map(({ coefficient, x }) => [coefficient, x])), truth);
  });
  forRandom(3, (random) => {
    const term = {
      coefficient: ballFromRatio(1n, 7n),
      x: drawBall(random, { rows: 40, low: true }),
    };
    const sum = mixedSum([{ ...term, fine: true }]);
    oracle.assertContains(sum, oracle.scale(oracle.center(term.x), 1n, 7n));
    oracle.assertNarrow(sum, 2e-31);
    oracle.assertNarrow(mixedSum([{ ...term, fine: false }]), 5e-16);
  });
});

Deno.test("reciprocals hold 1/x, and fail where the ball holds zero", () => {
  forRandom(300, (random) => {
    const [a, x] = draw(random, pick(random, ["normal", "wild", "huge"]), { rows: 1 }),
      q = reciprocal(a);
    if (q.isFinite()) oracle.assertContains(q, oracle.solve(x, oracle.identity(1)));
    if (a.isPoint() && Math.abs(a.mid.re[0]) > 1e-280) oracle.assertNarrow(q, 1e-29);
  });
  assert.ok(!hadamard(interval(0, 0), reciprocal(interval(1, 1))).isFinite());
});

Deno.test("magnitudes and nonnegative products are bounds", () => {
  forRandom(200, (random) => {
    const style = pick(random, tame),
      [a, x] = draw(random, style),
      [b] = draw(random, pick(random, tame));
    const squares = (m) => oracle.hadamard(m, { ...m, im: m.im.map((part) => -part) });
    const ordered = (small, large) =>
      assert.ok(oracle.subtract(large, small).re.every((gap) => gap >= 0n));
    ordered(squares(x), squares(oracle.exact(magnitude(a))));
    ordered(squares(oracle.exact(mignitude(a))), squares(x));
    const p = magnitude(a),
      q = magnitude(b),
      truth = oracle.multiply(oracle.exact(p), oracle.exact(q));
    const bound = productUp(p, q);
    ordered(truth, oracle.exact(bound));
    assert.deepEqual(
      Array.from(bound.re, (value) => value === 0),
      truth.re.map((value) => value === 0n),
    );
  });
});

Deno.test("an intersection keeps every common member", () => {
  forRandom(300, (random) => {
    const a = drawBall(random, {
      rows: 2,
      style: pick(random, tame),
      complex: random.uniform() < 0.3,
      low: true,
      radius: pick(random, [1e-25, 0.5]),
    });
    const member = oracle.vertex(a, (count) => random.integer(0, count - 1));
    // A ball around a neighbor of the midpoint that just reaches all of a on one side.
    const shift = { ...a.mid, re: a.rad.map((r) => r * random.normal()), im: null };
    const moved = midpoint(add(a, BallMatrix.exact(shift))),
      b = widen(moved, magnitude(subtract(a, moved)));
    assert.ok(meets(a, b));
    oracle.assertContains(intersect(a, b), member);
    oracle.assertContains(intersect(b, a), member);
  });
  const cut = intersect(interval(0, 2), interval(3, 2));
  for (const end of [1, 2]) oracle.assertContains(cut, oracle.exact(fromRows([[end]])));
  assert.ok(cut.rad[0] < 0.5001);
  assert.equal(intersect(interval(NaN, 0), interval(3, 2)).mid.re[0], 3);
  const even = symmetrize(
    BallMatrix.fromParts(fromRows([[1, 0], [3, 1]]), Float64Array.of(0, 2, 2, 0)),
  );
  assert.deepEqual([even.mid.re[1], even.rad[1]], [even.mid.re[2], even.rad[2]]);
  assert.ok(even.rad[1] < 0.5001);
});

Deno.test("inclusion is strict, and disjointness is proved only where it holds", () => {
  assert.ok(isInside(interval(0.5, 0.49), interval(0, 1)));
  assert.ok(!isInside(interval(0.5, 0.5), interval(0, 1)));
  assert.ok(!isInside(interval(NaN, 0), interval(0, 1)));
  assert.ok(meets(interval(0, 1), interval(2, 1)));
  assert.ok(!meets(interval(0, 1), interval(2, 0.999)));
});
