import assert from "node:assert/strict";
import { pick } from "../../../tests/oracle/draw.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { tabulate } from "./matrix.ts";
import { Pattern } from "./pattern.ts";

Deno.test("the closure of a pattern is Warshall's", () => {
  forRandom(60, (random) => {
    const n = pick(random, [1, 2, 7, 31, 32, 33, 65]), density = pick(random, [0.3, 1, 2, 5]) / n;
    const draw = () =>
      tabulate(n, n, () => random.uniform() < density ? pick(random, [NaN, -1]) : -0).re;
    const planes = [draw(), null, draw()], pattern = new Pattern(n, planes);
    const leads = tabulate(n, n, (i, j) =>
      +(i === j || planes.some((p) => p && p[i * n + j] !== 0))).re;
    for (let k = 0; k < n; k++) {
      for (let at = 0; at < n * n; at++) {
        leads[at] ||= leads[at - at % n + k] * leads[k * n + at % n];
      }
    }
    assert.equal(pattern.close(), leads.every(Boolean));
    assert.deepEqual([...pattern.restrict(new Float64Array(n * n).fill(1))], [...leads]);
    assert.deepEqual([...tabulate(n, n, (i, j) => +pattern.has(i, j)).re], [...leads]);
  });
});
