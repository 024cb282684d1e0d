import { drawBall, pick } from "../../../tests/oracle/draw.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { assertContains, vertex } from "../../../tests/oracle/long.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { hadamard, midpoint, scaleByPow2, widen } from "../matrix/mod.ts";
import * as long from "./mod.ts";

Deno.test("fixed point holds every member through products, combinations and scalings", () => {
  forRandom(40, (random) => {
    const rows = pick(random, [1, 2, 12]), style = pick(random, ["positive", "normal"]);
    const [[a, x], [b, y], [c, z]] = [0, 1, 2].map(() => {
      const drawn = long.lengthen(drawBall(random, { rows, style }), { slices: 12 });
      const point = midpoint(hadamard(drawn, long.fromRatio([1n, 7n])));
      const set = widen(point, pick(random, [0, 0.99 * 2 ** -100])), e = pick(random, [0, -30, 30]);
      return [long.toFixed(scaleByPow2(set, 0 - e), 6, e), vertex(set, () => 0)];
    });
    const product = long.fixedProduct(a, b, { plus: c, spare: pick(random, [0, 0, 1, 3]) }),
      truth = oracle.add(oracle.multiply(x, y), z);
    assertContains(long.fromFixed(a, 0), x);
    assertContains(long.fromFixed(product, 30), oracle.scale(truth, 1n << 30n));
    const [level, shift] = long.fixedLevel(product);
    assertContains(long.fromFixed(level, -shift), truth);
    const sum = long.fixedCombiner([a, b])([[1n, 3n], [1n, 1n], [5n, 7n]]);
    const third = oracle.scale(oracle.identity(rows), 1n, 3n);
    assertContains(
      long.fromFixed(sum, 0),
      oracle.add(oracle.add(third, x), oracle.scale(y, 5n, 7n)),
    );
  });
});

Deno.test("the planes that a fixed product leaves out can all have one sign", () => {
  const value = [0, 1, 2, 3, 4, 5, 6].reduce((sum) => (sum << 22n) + (1n << 21n) - 1n, 0n), n = 8;
  const re = new Array(n * n).fill(value), den = 1n << 154n;
  const x = { rows: n, cols: n, re, im: re.map(() => 0n), den };
  const a = {
    ...long.toFixed(long.fromRatios({ ...x, re: re.map((p) => [p, den]), im: null }), 6),
    error: 0,
  };
  assertContains(long.fromFixed(long.fixedProduct(a, a), 0), oracle.multiply(x, x));
});
