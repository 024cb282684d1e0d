import assert from "node:assert/strict";
import { drawBand } from "../../../tests/oracle/band.ts";
import * as E from "../../../tests/oracle/exact.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { zeros } from "../../linalg/dense/matrix.ts";
import { mapSparse, toDense } from "../../linalg/sparse/sparse.ts";
import { seededRandom } from "../../plugin/run/random.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { interval, intervalMiddle } from "../scalar/interval.ts";
import { bandBound, leastSingularValueDown } from "./band_bound.ts";
import { asColumn, comparisonBound, denseBound } from "./inverse_bound.ts";

const BOUNDS = { comparison: () => comparisonBound, dense: denseBound, band: bandBound };
const TRIDIAGONAL = { below: 1, above: 1 };

/** Asserts |A⁻¹|b ≤ u exactly, and returns the largest ratio of the left side to the right. */
function checkBound(a, b, u) {
  const inverse = E.solve(E.exact(toDense(a)), E.identity(b.length));
  const truth = E.multiply({ ...inverse, re: inverse.re.map(E.abs) }, E.exact(asColumn(b)));
  const box = BallMatrix.fromParts(zeros(b.length, 1), u);
  E.assertContains(box, truth);
  return E.errorRatio(box, truth);
}

for (const [name, make] of Object.entries(BOUNDS)) {
  const bound = (j, b) => make(mapSparse(j, intervalMiddle))?.(j, b) ?? null;

  Deno.test(`the ${name} bound holds at vertices of scaled interval band matrices`, () => {
    const random = seededRandom(5), count = runs(40);
    let proved = 0;
    for (let trial = 0; trial < count; trial++) {
      const n = random.integer(1, 7), width = [0, 1e-12, 0.01, 0.1][trial % 4];
      const scales = Array.from({ length: n }, () => 2 ** random.integer(-40, 40));
      const j = drawBand(n, { below: 2, above: 1 }, (row, col) => {
        const x = random.normal() * (row === col && trial % 3 ? 8 : 1) * scales[row];
        return interval(x - width * Math.abs(x), x + width * Math.abs(x));
      });
      const b = Float64Array.from(scales, (s) => s * random.integer(0, 3)), u = bound(j, b);
      if (!u) continue;
      proved++;
      checkBound(mapSparse(j, (x) => random.integer(0, 1) ? x.lo : x.hi), b, u);
    }
    assert.ok(proved > count / 2);
  });

  Deno.test(`the ${name} bound is near the worst member of a wide M-matrix`, () => {
    const j = drawBand(6, TRIDIAGONAL, (i, k) => i === k ? interval(2.5, 3) : interval(-1));
    const b = new Float64Array(6).fill(1);
    const ratio = checkBound(mapSparse(j, (x) => x.lo), b, bound(j, b));
    assert.ok(ratio > (name === "band" ? 0.25 : 0.9));
    assert.ok(bound(j, new Float64Array(6)).every((x) => x === 0));
  });

  Deno.test(`the ${name} bound refuses a singular member and an unknown right side`, () => {
    const ones = new Float64Array(2).fill(1), square = (entry) => drawBand(2, TRIDIAGONAL, entry);
    assert.equal(bound(square((i) => interval(i ? 1 : 49)), ones), null);
    assert.equal(bound(square((i, k) => i === k ? interval(1, 9) : interval(1)), ones), null);
    assert.equal(bound(square((i, k) => i === k ? interval(1) : interval(-0.5, 1)), ones), null);
    const regular = square((i, k) => interval(i === k ? 3 : 1));
    for (const bad of [NaN, Infinity]) assert.equal(bound(regular, Float64Array.of(1, bad)), null);
  });
}

Deno.test("the least singular value is bounded to 12 digits, never from above", () => {
  // An indefinite matrix with the eigenvalues d − 2cos(kπ/(n + 1)), of which k = 500 gives d.
  const d = 2 ** -30, a = drawBand(999, TRIDIAGONAL, (i, j) => i === j ? d : -1);
  const least = leastSingularValueDown(a, d * d * (1 - 1e-12));
  assert.ok(least <= d && least > d * (1 - 1e-11));
  for (const excess of [1e-15, 1e-14, 1e-13, 1e-3]) {
    assert.ok(!(leastSingularValueDown(a, d * d * (1 + excess)) > d));
  }
});
