/** Products and sums on long and odd rows, in registers and recycled arrays full of leftovers. */
import assert from "node:assert/strict";
import { amidLeftovers } from "../../../tests/leftovers.ts";
import { drawBall, pick, STYLES } from "../../../tests/oracle/draw.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { zeros } from "../../linalg/dense/matrix.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { entry, gather } from "../matrix/shape.ts";
import { ball } from "../scalar/scalar.ts";
import { mixedSum } from "./mixed_sum.ts";
import { multiply } from "./product.ts";
import { splitProduct } from "./split_product.ts";

const MODERATE = STYLES.filter((style) => style !== "huge");

/** The result of `work`, which must not depend on the leftovers. */
function despiteLeftovers(work) {
  const [clean, ...others] = [0, NaN, 1e300].map((value) => amidLeftovers(value, work));
  const arrays = ({ mid, low, rad }) => [mid.re, mid.im, low?.re, low?.im, rad];
  for (const other of others) assert.deepEqual(arrays(other), arrays(clean));
  return clean;
}

function draw(random, rows, cols) {
  const flip = () => random.uniform() < 0.5, style = pick(random, MODERATE);
  const radius = pick(random, [0, 1e-25, 1e-3]);
  return drawBall(random, { rows, cols, style, radius, complex: flip(), low: flip() });
}

const member = (random, x) => oracle.vertex(x, (count) => random.integer(0, count - 1));

Deno.test("products of long and odd rows hold the truth, whatever was in memory", () => {
  const shapes = [[9, 33, 35], [3, 131, 4], [5, 2, 67], [1, 601, 1], [1, 1, 301], [17, 17, 17]];
  forRandom(30, (random) => {
    const [m, k, n] = pick(random, shapes), a = draw(random, m, k), b = draw(random, k, n);
    const options = { slices: random.integer(1, 5), upper: false, rankOne: random.uniform() < 0.5 };
    const product = despiteLeftovers(() => splitProduct(a, b, options));
    oracle.assertContains(product, oracle.multiply(member(random, a), member(random, b)));
  });
});

Deno.test("an upper product holds the truth's upper triangle", () => {
  forRandom(10, (random) => {
    const n = pick(random, [17, 35, 36]), k = pick(random, [1, 8, 9]);
    const a = draw(random, n, k), b = draw(random, k, n);
    const options = { slices: random.integer(1, 5), upper: true, rankOne: random.uniform() < 0.5 };
    const product = despiteLeftovers(() =>
      gather(splitProduct(a, b, options), { rows: n, cols: n }, (i, j) => j < i ? -1 : i * n + j)
    );
    const truth = oracle.multiply(member(random, a), member(random, b));
    const upper = (part) => part.map((x, at) => at % n < Math.floor(at / n) ? 0n : x);
    oracle.assertContains(product, { ...truth, re: upper(truth.re), im: upper(truth.im) });
  });
});

Deno.test("the registers suffice for five slices of complex operands with rank-one radii", () => {
  forRandom(1, (random) => {
    const a = drawBall(random, { rows: 17, complex: true, low: true, radius: 1e-40 });
    const product = multiply(a, a, { slices: 5, rankOne: true }), x = member(random, a);
    oracle.assertContains(product, oracle.multiply(x, x));
    oracle.assertNarrow(product, 1e-30);
  });
});

Deno.test("the tiles that a banded product skips are exact zeros", () => {
  const n = 321, a = zeros(n, n), value = (i, j) => Math.abs(i - j) > 1 ? 0 : 2 ** 24 + i + j;
  a.re.set(a.re.map((_, at) => value(Math.floor(at / n), at % n)));
  const x = BallMatrix.fromParts(a, a.re.map(Math.sign));
  for (const hermitian of [false, true]) {
    const { mid, low, rad } = amidLeftovers(NaN, () => multiply(x, x, { hermitian }));
    for (let i = 0, at = 0; i < n; i++) {
      for (let j = 0; j < n; j++, at++) {
        // Sums of three products of integers near 2²⁴ are exact.
        let center = 0, reach = 0;
        for (let p = Math.max(0, i - 1); p < Math.min(n, i + 2); p++) {
          const [left, right] = [value(i, p), value(p, j)];
          center += left * right;
          if (right) reach += left + right + 1;
        }
        const isRight = mid.re[at] === center && low.re[at] === 0;
        assert.ok(isRight && rad[at] >= reach && rad[at] <= 1.001 * reach);
      }
    }
  }
});

Deno.test("mixed sums of several chunks hold the truth, whatever was in memory", () => {
  forRandom(10, (random) => {
    const [rows, cols] = pick(random, [[1, 601], [25, 25], [24, 25], [3, 411], [3, 11]]);
    const factors = [0, 1, 2].map(() => drawBall(random, { rows: 1, low: true, radius: 1e-30 }));
    const terms = factors.map((c) => (
      { coefficient: entry(c, 0, 0), x: draw(random, rows, cols), fine: random.uniform() < 0.6 }
    ));
    const truth = terms.map(({ x }, t) => {
      const { re: [numerator], den } = member(random, factors[t]);
      return oracle.scale(member(random, x), numerator, den);
    }).reduce(oracle.add);
    oracle.assertContains(despiteLeftovers(() => mixedSum(terms)), truth);
  });
});

Deno.test("a mixed sum refuses terms of different shapes", () => {
  const term = (n) => ({ coefficient: ball(1), x: BallMatrix.identity(n), fine: true });
  assert.throws(() => mixedSum([term(7), term(6)]), /Cannot add: A is 7×7, B is 6×6/);
});
