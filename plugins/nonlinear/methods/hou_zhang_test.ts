import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { interval, intervalMiddle } from "../../../core/ball/scalar/interval.ts";
import { asColumn } from "../../../core/ball/sparse/inverse_bound.ts";
import { scale } from "../../../core/linalg/dense/arithmetic.ts";
import { zeros } from "../../../core/linalg/dense/matrix.ts";
import { inverse } from "../../../core/linalg/factor/lu.ts";
import { mapSparse, toDense } from "../../../core/linalg/sparse/sparse.ts";
import { seededRandom } from "../../../core/plugin/run/random.ts";
import { drawBand } from "../../../tests/oracle/band.ts";
import * as E from "../../../tests/oracle/exact.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { contractionUp } from "./hou_zhang.ts";

Deno.test("the repaired radius bounds |I − RJ|z, for good and bad R", () => {
  const random = seededRandom(7);
  for (let trial = 0; trial < runs(60); trial++) {
    const n = random.integer(1, 4), width = trial % 2 ? 0 : 1e-3, isPoor = trial % 3 === 0;
    const j = drawBand(n, { below: n, above: n }, () => {
      const x = random.normal();
      return interval(x - width, x + width);
    });
    const r = scale(inverse(toDense(mapSparse(j, intervalMiddle))), isPoor ? 1.5 : 1);
    const z = Float64Array.from({ length: n }, random.uniform), w = contractionUp(r, j, z);
    const member = E.exact(toDense(mapSparse(j, (x) => random.integer(0, 1) ? x.lo : x.hi)));
    const defect = E.subtract(E.identity(n), E.multiply(E.exact(r), member));
    const truth = E.multiply({ ...defect, re: defect.re.map(E.abs) }, E.exact(asColumn(z)));
    E.assertContains(BallMatrix.fromParts(zeros(n, 1), w.re), truth);
    if (!isPoor && width === 0) assert.ok(w.re.every((x) => x < 1e-9));
  }
});
