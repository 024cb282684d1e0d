import assert from "node:assert/strict";
import { BallMatrix, widen } from "../../core/ball/matrix/mod.ts";
import { fromRows, scale, subtract, tabulate, transpose } from "../../core/linalg/dense/mod.ts";
import { digitsOf, prepareInput, runMethod } from "../../core/plugin/mod.ts";
import { fixedExponential, longExponential } from "../../engines/exponential/long.ts";
import { drawMatrix, pick } from "../../tests/oracle/draw.ts";
import { fixed, ORACLE } from "../../tests/oracle/elementary.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { assertBits, assertContains, center } from "../../tests/oracle/long.ts";
import { forRandom } from "../../tests/oracle/property.ts";
import { scalar } from "../../tests/oracle/strings.ts";
import { assertBest, assertMonotone } from "../../tests/sharpness.ts";
import auto from "./auto.ts";
import named from "./methods/mod.ts";
import problem from "./problem.ts";

const run = (a, goal) => runMethod(auto, { a: BallMatrix.exact(a) }, goal).outcome;

/** exp(tN) for the shift N of order n, whose entry (i, j) is t^(j−i)/(j−i)!, for t = p/q. */
function shiftExponential(n, p, q) {
  const weights = [1n];
  for (let k = 1n; k < n; k++) weights.push(weights.at(-1) * q * k);
  const den = weights.at(-1), entry = (k) => k < 0 ? 0n : p ** BigInt(k) * den / weights[k];
  const re = Array.from({ length: n * n }, (_, at) => entry(at % n - Math.floor(at / n)));
  return { rows: n, cols: n, re, im: re.map(() => 0n), den };
}

Deno.test("300 digits of a damped rotation over a typed time", () => {
  const A = BallMatrix.exact(fromRows([[-30, 700], [-700, -30]]));
  const input = prepareInput(problem, { matrices: { A }, options: { time: "0.1" } });
  const { value, notes } = runMethod(auto, input, { digits: 300 }).outcome, one = fixed(1);
  const [c, s] = [ORACLE.cos, ORACLE.sin].map((f) => f(70n * one) * ORACLE.exp(-3n * one));
  const truth = { rows: 2, cols: 2, re: [c, s, -s, c], im: [0n, 0n, 0n, 0n], den: one * one };
  assertContains(value, truth, { ...truth, re: [1n, 1n, 1n, 1n], den: 1n << 1290n });
  assertBits(value, 997);
  assert.equal(notes, undefined);
});

Deno.test("the pass in fixed point holds what the general pass resolves more finely", () => {
  forRandom(12, (random) => {
    const a = BallMatrix.exact(
      scale(drawMatrix(random, { rows: random.integer(1, 12) }), pick(random, [1e-9, 1, -20])),
    );
    const x = fixedExponential(a, { slices: 7 });
    assertContains(x, center(longExponential(a, { slices: 14 })));
    assertBits(x, 110);
  });
});

Deno.test("small entries are resolved unasked at small orders, and at others when asked", () => {
  for (const [n, goal] of [[24, {}], [65, { entrywise: true }]]) {
    const { value } = run(tabulate(n, n, (i, j) => j === i + 1 ? 1 / 8 : 0), goal);
    assertContains(value, shiftExponential(n, 1n, 8n));
    assertBits(value, 43, true);
  }
});

Deno.test("a result far below the range of doubles has all its digits", () => {
  const { value } = run(fromRows([[-2048]]), { digits: 40 }), root = ORACLE.exp(fixed(-256));
  const truth = scalar(root ** 8n, fixed(1) ** 8n);
  assertContains(value, truth, oracle.scale(truth, 1n, 1n << 800n));
  assertBits(value, 133);
});

Deno.test("a hump whose diagonal underflows keeps its digits at a large order", () => {
  const { value } = run(tabulate(70, 70, (i, j) => i === j ? -900 : j === i + 1 ? 2 ** 20 : 0));
  assert.ok(digitsOf(value) >= 15);
  let log = -900;
  for (let k = 1; k < 70; k++) log += Math.log(2 ** 20 / k);
  assert.ok(Math.abs(Math.log(value.mid.re[69]) - log) < 1e-10);
});

Deno.test("narrower input gives no much wider result, and no named method does much better", () => {
  forRandom(3, (random) => {
    const drawn = drawMatrix(random, { rows: pick(random, [3, 13]) });
    const mid = BallMatrix.exact(scale(subtract(drawn, transpose(drawn)), pick(random, [3, 300])));
    const inputs = [1e-7, 1e-8, 1e-14, 1e-16].map((radius) => ({ a: widen(mid, radius) }));
    assertMonotone(auto, inputs);
    assertBest(auto, named.filter(({ name }) => name === "spectral"), inputs[3]);
  });
});
