import assert from "node:assert/strict";
import { drawBall, pick, STYLES } from "../../../tests/oracle/draw.ts";
import { exact, subtract, vertex } from "../../../tests/oracle/exact.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { seededRandom } from "../../plugin/run/random.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { correctDigits, errorBounds } from "./error_bounds.ts";

/** The squared moduli of an exact matrix, as fractions. */
const squares = ({ re, im, den }) => re.map((x, k) => [x * x + im[k] * im[k], den * den]);
const atMost = ([a, b], [c, d]) => a * d <= c * b;
const largest = (list) => list.reduce((x, y) => atMost(x, y) ? y : x);
const squareOf = (x) => squares(exact(fromRows([[x]])))[0];
const point = (...row) => BallMatrix.exact(fromRows([row]));

function assertBetween(lower, square, upper) {
  assert(lower >= 0 && atMost(squareOf(lower), square), `${lower} is no lower bound`);
  assert(upper === Infinity || atMost(square, squareOf(upper)), `${upper} is no upper bound`);
}

Deno.test("the bounds hold for every answer and true value of the two sets", () => {
  for (let seed = 0; seed < runs(400); seed++) {
    const random = seededRandom(seed), style = pick(random, STYLES);
    const draw = () =>
      drawBall(random, {
        rows: 2,
        style,
        complex: pick(random, [false, true]),
        low: pick(random, [false, true]),
        radius: pick(random, [0, 1e-16, 1e-6, 2]),
      });
    const truth = draw(), gap = pick(random, [0, 2e-16, 1e-6]);
    const close = { ...truth.mid, re: truth.mid.re.map((x) => x * (1 + gap)) };
    const answer = pick(random, [draw(), BallMatrix.exact(close)]);
    const { entries, absolute, relative } = errorBounds(answer, truth);
    const [c, x] = [answer, truth].map((set) => vertex(set, (n) => random.integer(0, n - 1)));
    const errors = squares(subtract(c, x)), error = largest(errors), size = largest(squares(x));
    errors.forEach((each, k) => assertBetween(entries.lower.re[k], each, entries.upper.re[k]));
    assertBetween(absolute.lower, error, absolute.upper);
    if (size[0] > 0n) {
      assertBetween(relative.lower, [error[0] * size[1], error[1] * size[0]], relative.upper);
    }
    if (style === "normal" && answer.isPoint() && truth.isPoint() && absolute.lower > 1e-10) {
      assert(relative.upper - relative.lower < 1e-14 * relative.upper);
    }
  }
});

Deno.test("zero, overflow and a huge quotient give true bounds", () => {
  assert.deepEqual(errorBounds(point(0), point(0)).relative, { lower: 0, upper: 0 });
  assert.deepEqual(errorBounds(point(1), point(0)).relative, { lower: Infinity, upper: Infinity });
  assert.deepEqual(errorBounds(point(1e308), point(-1e308)).absolute, {
    lower: 0,
    upper: Infinity,
  });
  assert.deepEqual(errorBounds(point(1e300), point(1e-300)).relative, {
    lower: Number.MAX_VALUE,
    upper: Infinity,
  });
});

Deno.test("correct digits are counted against exact powers of ten", () => {
  for (let k = 1; k <= 17; k++) {
    for (const factor of [1 - 2 ** -50, 1 - 2 ** -53, 1, 1 + 2 ** -52, 1 + 2 ** -50]) {
      const error = Number(`1e-${k}`) * factor;
      const digits = atMost(squareOf(error), [1n, 100n ** BigInt(k)]) ? k : k - 1;
      const { lower, upper } = correctDigits({ lower: error, upper: error });
      assert(lower <= digits && digits <= upper && upper - lower <= 1);
    }
  }
  assert.deepEqual(correctDigits({ lower: 2e-9, upper: 3e-4 }), { lower: 3, upper: 8 });
  assert.deepEqual(correctDigits({ lower: 0, upper: Infinity }), { lower: 0, upper: 17 });
  assert.deepEqual(correctDigits({ lower: 2, upper: 2 }), { lower: 0, upper: 0 });
});
