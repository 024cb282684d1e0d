import assert from "node:assert/strict";
import { amidLeftovers } from "../../../tests/leftovers.ts";
import { drawBall, pick } from "../../../tests/oracle/draw.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { select } from "../matrix/shape.ts";
import { splitProduct } from "./split_product.ts";

/** A matrix in which each part has a band of its own, and some rows are zero. */
function banded(random, rows, cols, width) {
  const complex = random.uniform() < 0.5;
  const x = drawBall(random, { rows, cols, complex, low: true, radius: 1e-20 });
  const isBlank = Array.from({ length: rows }, () => random.uniform() < 0.1);
  const cut = (array) => {
    const [below, above] = [random.integer(0, width), random.integer(0, width)];
    return array?.map((value, at) => {
      const i = Math.floor(at / cols), j = at % cols;
      return isBlank[i] || j < i - below || j > i + above ? 0 : value;
    }) ?? null;
  };
  const part = (m) => ({ ...m, re: cut(m.re), im: cut(m.im) });
  return BallMatrix.fromParts(part(x.mid), cut(x.rad), part(x.low));
}

/** Checks some rows of a product that is formed in memory full of NaN. */
function check(random, [m, k, n], { width, count }) {
  const a = banded(random, m, k, width), b = banded(random, k, n, width);
  const options = { slices: random.integer(1, 3), upper: false, rankOne: random.uniform() < 0.5 };
  const product = amidLeftovers(NaN, () => splitProduct(a, b, options)),
    all = (length) => Array.from({ length }, (_, j) => j);
  assert.ok(product.isFinite());
  const rows = count ? all(count).map(() => random.integer(0, m - 1)) : all(m);
  const member = (x) => oracle.vertex(x, (choices) => random.integer(0, choices - 1));
  const truth = oracle.multiply(member(select(a, rows, all(k))), member(b));
  oracle.assertContains(select(product, rows, all(n)), truth);
  const corner = n - 1;
  if (!options.rankOne && corner > 2 * width + 4) {
    assert.deepEqual([product.mid.re[corner], product.rad[corner]], [0, 0]);
  }
}

Deno.test("banded products hold the truth, and are exactly zero far from the band", () => {
  forRandom(60, (random) => {
    const shape = [0, 0, 0].map(() => random.integer(1, 20));
    check(random, shape, { width: pick(random, [0, 1, 4, 20]) });
  });
});

Deno.test("so do those that are formed block by block", () => {
  forRandom(4, (random) => {
    const shape = [0, 0, 0].map(() => random.integer(185, 200));
    check(random, shape, { width: pick(random, [1, 5]), count: 10 });
  });
});

Deno.test("an upper product that is formed block by block is the whole one's triangle", () => {
  forRandom(3, (random) => {
    const n = random.integer(185, 200), a = banded(random, n, n, 3), b = banded(random, n, n, 3);
    const [whole, upper] = [false, true].map((upper) =>
      splitProduct(a, b, { slices: 2, upper, rankOne: false })
    );
    const triangle = (array) => array.map((x, at) => at % n < Math.floor(at / n) ? 0 : x);
    assert.deepEqual(...[upper, whole].map(({ mid, rad }) => [mid.re, rad].map(triangle)));
  });
});

Deno.test("a NaN outside the band of the other parts is not skipped", () => {
  for (const part of [0, 1, 2]) {
    const arrays = [0, 1, 2].map((p) => new Float64Array(8).with(5, p === part ? NaN : 0));
    const [mid, low] = arrays.map((re) => ({ rows: 1, cols: 8, re, im: null }));
    const ones = BallMatrix.exact({ rows: 8, cols: 1, re: new Float64Array(8).fill(1), im: null });
    const options = { slices: 2, upper: false, rankOne: false };
    assert.ok(!splitProduct(BallMatrix.fromParts(mid, arrays[2], low), ones, options).isFinite());
  }
});
