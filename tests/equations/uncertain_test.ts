/** Uncertain input, through all five problems. */
import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { fromRows, tabulate } from "../../core/linalg/dense/matrix.ts";
import { maxAbs } from "../../core/linalg/dense/norms.ts";
import { maxRadius } from "../../core/plugin/run/score.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { samplerOf } from "../../engines/equations/known.ts";
import care from "../../plugins/care/auto.ts";
import { build as buildCare } from "../../plugins/care/cases.ts";
import lyapunov from "../../plugins/lyapunov/auto.ts";
import { build as buildLyapunov } from "../../plugins/lyapunov/cases.ts";
import qme from "../../plugins/qme/auto.ts";
import { build as buildQme } from "../../plugins/qme/cases.ts";
import sqrtm from "../../plugins/sqrtm/auto.ts";
import { build as buildSqrtm } from "../../plugins/sqrtm/cases.ts";
import sylvester from "../../plugins/sylvester/auto.ts";
import { build as buildSylvester } from "../../plugins/sylvester/cases.ts";
import { assertContains, center, exact, scale } from "../oracle/exact.ts";
import { forRandom } from "../oracle/property.ts";
import { proved, run } from "./run.ts";

const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([name, x]) => [name, change(x, name)]));
const relative = (x, share) => BallMatrix.fromParts(x, x.re.map((v) => share * Math.abs(v)));

/** The outputs at the two vertices where one entry is extreme to first order, found by differences. */
function extremes(method, balls, pick) {
  const mids = mapValues(balls, ({ mid }) => mid), valueAt = (x) => pick(proved(run(method, x)));
  const at = pick(proved(run(method, balls))).radii().reduce(
    (k, r, i, all) => r > all[k] ? i : k,
    0,
  );
  const moved = ({ mid, rad }, sign) => ({
    ...mid,
    re: mid.re.map((v, i) => v + sign(i) * rad[i]),
  });
  const base = valueAt(mids).mid.re[at];
  const signs = mapValues(balls, (x, name) =>
    x.rad.map((r, k) => {
      if (r === 0) return 0;
      const nudged = valueAt({ ...mids, [name]: moved(x, (i) => i === k ? 1e-6 : 0) });
      return 0.999 * Math.sign(nudged.mid.re[at] - base);
    }));
  const ends = [1, -1].map((s) =>
    valueAt(mapValues(balls, (x, name) => moved(x, (i) => s * signs[name][i])))
  );
  return { ends, half: (ends[0].mid.re[at] - ends[1].mid.re[at]) / 2 };
}

function assertSharp(method, balls, pick = ({ value }) => value) {
  const set = pick(proved(run(method, balls))), { ends, half } = extremes(method, balls, pick);
  for (const end of ends) assertContains(set, center(end));
  assert.ok(maxRadius(set) <= 1.3 * half, `the radius is ${maxRadius(set) / half} of the range`);
}

for (
  const [method, build] of [[qme, buildQme], [sqrtm, buildSqrtm], [care, buildCare], [
    sylvester,
    buildSylvester,
  ], [lyapunov, buildLyapunov]]
) {
  Deno.test(`${method.problem.name} holds the rational solution of a vertex of wide input`, () => {
    forRandom(4, (random) => {
      const sampler = samplerOf(random, random.integer(1, 4), random.integer(0, 1) === 1);
      const { operands: { start: _, ...operands }, solution, divisor = 1 } = build(sampler);
      const balls = mapValues(operands, (x) => {
        const r = 2 ** (Math.floor(Math.log2(maxAbs(x) || 1)) - 10);
        const re = x.re.map((v) => v + (random.integer(0, 1) ? r : -r));
        return BallMatrix.fromParts({ ...x, re }, re.map(() => r));
      });
      assertContains(proved(run(method, balls)).value, scale(exact(solution), 1n, BigInt(divisor)));
    });
  });
}

Deno.test("the enclosures are near the true range", () => {
  const { normal } = seededRandom(3), share = 2e-3;
  const draw = (shift, cols = 3) =>
    relative(tabulate(3, cols, (i, j) => normal() + (i === j ? shift : 0)), share);
  assertSharp(sylvester, {
    A: draw(0),
    B: relative(fromRows([[1, 2], [-3, 1]]), share),
    C: draw(0, 2),
  });
  assertSharp(lyapunov, { A: draw(-2), C: draw(0) });
  assertSharp(sqrtm, { A: draw(4) });
  assertSharp(qme, { A: draw(1), B: draw(8), C: draw(0) });
});

Deno.test("a pendulum known to 0.1% has a proved controller", () => {
  const balls = mapValues({
    A: [[0, 1, 0, 0], [0, -0.1818, 2.6727, 0], [0, 0, 0, 1], [0, -0.4545, 31.1818, 0]],
    B: [[0], [1.8182], [0], [4.5455]],
    Q: [[1, 0, 0, 0], [0, 0, 0, 0], [0, 0, 1, 0], [0, 0, 0, 0]],
    R: [[1]],
  }, (x) => relative(fromRows(x), 1e-3));
  assert.ok(proved(run(care, balls)).claims.includes("stabilizing"));
  assertSharp(care, balls);
  assertSharp(care, balls, ({ extras }) => extras.gain);
});
