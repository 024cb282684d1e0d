import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { fromRows, tabulate } from "../../core/linalg/dense/mod.ts";
import { pick } from "../../tests/oracle/draw.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { assertContainsExponential } from "../../tests/oracle/expm.ts";
import { forRandom } from "../../tests/oracle/property.ts";
import { smallExponential } from "./small.ts";

Deno.test("the small exponential holds those of its members", () => {
  forRandom(40, (random) => {
    const n = pick(random, [1, 2, 3, 4, 5, 10]),
      size = pick(random, [1e-200, 1e-9, 0.3, 1, 3]) / Math.sqrt(n);
    const radius = pick(random, [0, 0, 1e-25, 1e-3]),
      draw = (scale) => tabulate(n, n, () => scale * random.normal());
    const a = BallMatrix.fromParts(
      draw(size),
      draw(size * radius).re.map(Math.abs),
      draw(size * 1e-17),
    );
    const x = smallExponential(a);
    assertContainsExponential(x, oracle.vertex(a, (count) => random.integer(0, count - 1)));
    if (radius === 0) oracle.assertNarrow(x, 1e-20);
  });
});

Deno.test("the tail decides just below a norm of 1, and radii at their upper ends", () => {
  for (const [mid, rad] of [[1 - 1e-14, 0], [0.5, 0.25], [3, 1]]) {
    const a = BallMatrix.fromParts(fromRows([[mid]]), Float64Array.of(rad));
    assertContainsExponential(
      smallExponential(a),
      oracle.vertex(BallMatrix.exact(fromRows([[mid + rad]])), () => 0),
    );
  }
});

Deno.test("it declines what is too large, or not a number", () => {
  for (const x of [1e4, Infinity, NaN]) {
    assert.equal(smallExponential(BallMatrix.exact(fromRows([[x]]))), null);
  }
});
