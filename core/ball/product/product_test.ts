import assert from "node:assert/strict";
import { drawBall, pick, STYLES } from "../../../tests/oracle/draw.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { fromRows, tabulate } from "../../linalg/dense/matrix.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { adjoint } from "../matrix/shape.ts";
import { multiply } from "./product.ts";
import { splitProduct } from "./split_product.ts";
import { square } from "./square.ts";

function drawPair(random) {
  const [m, k, n] = [0, 0, 0].map(() => random.integer(1, 13));
  const style = pick(random, STYLES);
  const other = style === "huge"
    ? pick(random, ["subnormal", "normal"])
    : pick(random, [style, "normal"]);
  const draw = (rows, cols, style) =>
    drawBall(random, {
      rows,
      cols,
      style,
      complex: random.uniform() < 0.3,
      low: random.uniform() < 0.5,
      radius: pick(random, [0, 0, 1e-25, 1e-3, 2]),
    });
  return random.uniform() < 0.5
    ? [draw(m, k, style), draw(k, n, other)]
    : [draw(m, k, other), draw(k, n, style)];
}

Deno.test("products hold the exact product of vertices, at every scale and precision", () => {
  forRandom(250, (random) => {
    const [a, b] = drawPair(random), choose = (count) => random.integer(0, count - 1);
    const truth = oracle.multiply(oracle.vertex(a, choose), oracle.vertex(b, choose));
    const options = { slices: random.integer(1, 5), upper: false, rankOne: random.uniform() < 0.3 };
    oracle.assertContains(splitProduct(a, b, options), truth);
    oracle.assertContains(multiply(a, b), truth);
  });
});

Deno.test("each slice adds about 22 bits, on the kernel too", () => {
  forRandom(4, (random) => {
    const wish = {
      rows: 34,
      complex: random.uniform() < 0.5,
      low: true,
      style: pick(random, ["normal", "positive"]),
    };
    const a = drawBall(random, wish), b = drawBall(random, wish);
    const truth = oracle.multiply(oracle.center(a), oracle.center(b));
    [1e-13, 1e-20, 1e-27, 1e-30, 1e-30].forEach((width, i) => {
      for (const rankOne of [false, true]) {
        const product = multiply(a, b, { slices: i + 1, rankOne });
        oracle.assertContains(product, truth);
        oracle.assertNarrow(product, width);
      }
    });
  });
});

Deno.test("integer products are points, and structural zeros stay exact", () => {
  const a = BallMatrix.exact(tabulate(30, 30, (i, j) => j < i ? 0 : i - 2 * j));
  assert.ok(multiply(a, a).isPoint());
  const b = BallMatrix.exact(tabulate(30, 30, (i, j) => j < i ? 0 : 1 / (1 + i + j)));
  for (const slices of [1, 2, 3]) {
    const { mid, rad } = multiply(b, b, { slices });
    assert.deepEqual([mid.re[30], rad[30], rad[29 * 30]], [0, 0, 0]);
    assert.ok(rad[1] > 0);
  }
});

Deno.test("overflow and NaN never give a finite enclosure", () => {
  for (const bad of [1e200, Infinity, NaN]) {
    for (const n of [2, 20]) {
      const a = BallMatrix.exact(tabulate(n, n, (i, j) => i + j === 0 ? bad : 1));
      for (const slices of [1, 2, 3]) assert.ok(!multiply(a, a, { slices }).isFinite());
    }
  }
  const ones = tabulate(20, 20, () => 1);
  const unknown = BallMatrix.fromParts(ones, ones.re.map((_, i) => i === 7 ? NaN : 0));
  for (const rankOne of [false, true]) {
    assert.ok(!multiply(unknown, BallMatrix.exact(ones), { rankOne }).isFinite());
    assert.ok(!multiply(BallMatrix.exact(ones), unknown, { rankOne }).isFinite());
  }
});

Deno.test("a Hermitian product is mirrored", () => {
  forRandom(6, (random) => {
    const a = drawBall(random, {
      rows: 20,
      cols: 25,
      complex: random.uniform() < 0.5,
      radius: 1e-20,
    });
    const member = oracle.vertex(a, (count) => random.integer(0, count - 1));
    const gram = multiply(a, adjoint(a), { hermitian: true, rankOne: random.uniform() < 0.5 });
    oracle.assertContains(gram, oracle.multiply(member, oracle.adjoint(member)));
    oracle.assertNarrow(gram, 1e-19);
  });
});

Deno.test("the square holds the squares of vertices and uses each entry once", () => {
  forRandom(60, (random) => {
    const a = drawBall(random, {
      rows: random.integer(1, 6),
      style: pick(random, ["normal", "graded", "subnormal", "wild"]),
      complex: random.uniform() < 0.4,
      radius: pick(random, [0, 1e-8, 3]),
    });
    const member = oracle.vertex(a, (count) => random.integer(0, count - 1));
    oracle.assertContains(
      square(a, { slices: random.integer(1, 2) }),
      oracle.multiply(member, member),
    );
  });
  const opposite = BallMatrix.fromParts(fromRows([[1, 5], [0, -1]]), Float64Array.of(0, 1, 0, 0));
  assert.equal(square(opposite).rad[1], 0);
  const aroundZero = square(BallMatrix.fromParts(fromRows([[0]]), Float64Array.of(1)));
  assert.ok(aroundZero.rad[0] < 0.5001);
});
