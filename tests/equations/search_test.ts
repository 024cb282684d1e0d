/** The engine, through all five problems, against solutions that are known exactly. */
import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { scaleByDiagonals, scaleByPow2 } from "../../core/ball/matrix/scaling.ts";
import { isInside, widen } from "../../core/ball/matrix/sets.ts";
import { addScaled } from "../../core/linalg/dense/arithmetic.ts";
import { maxAbs } from "../../core/linalg/dense/norms.ts";
import { tabulate } from "../../core/linalg/dense/matrix.ts";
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
import { assertContains, assertNarrow, exact, scale } from "../oracle/exact.ts";
import { forRandom } from "../oracle/property.ts";
import { proved, run } from "./run.ts";

// For each operand and X: the powers of the factors s and t, and of D on the left and the right,
// under which the equation stays true.
const SIMILAR = [1, -1];
const PROBLEMS = [
  [qme, buildQme, ["minimal"], {
    A: [1, -2, ...SIMILAR],
    B: [1, -1, ...SIMILAR],
    C: [1, 0, ...SIMILAR],
    X: [0, 1, ...SIMILAR],
  }],
  [sqrtm, buildSqrtm, ["principal"], { A: [0, 2, ...SIMILAR], X: [0, 1, ...SIMILAR] }],
  [care, buildCare, ["stabilizing"], {
    A: [1, 0, ...SIMILAR],
    G: [1, -1, 1, 1],
    Q: [1, 1, -1, -1],
    X: [0, 1, -1, -1],
  }],
  [sylvester, buildSylvester, [], {
    A: [1, 0, ...SIMILAR],
    B: [1, 0, ...SIMILAR],
    C: [1, 1, ...SIMILAR],
    X: [0, 1, ...SIMILAR],
  }],
  [lyapunov, buildLyapunov, [], { A: [1, 0, ...SIMILAR], C: [1, 1, 1, 1], X: [0, 1, 1, 1] }],
];

function drawEquation(build, random, n, complex) {
  const { operands: { start: _, ...operands }, solution, divisor = 1 } = build(
    samplerOf(random, n, complex),
  );
  return { operands, solution, truthOf: (x = solution) => scale(exact(x), 1n, BigInt(divisor)) };
}

function mapValues(record, change) {
  return Object.fromEntries(Object.entries(record).map(([name, x]) => [name, change(x, name)]));
}

for (const [method, build, claims, symmetries] of PROBLEMS) {
  const { name } = method.problem;

  Deno.test(`${name} encloses rational solutions to the last bit, with all its claims`, () => {
    forRandom(12, (random) => {
      const n = [1, 2, 3, 5, 9, 20][random.integer(0, 5)], complex = random.integer(0, 1) === 1;
      const { operands, truthOf } = drawEquation(build, random, n, complex);
      const result = proved(run(method, operands));
      assertContains(result.value, truthOf());
      assertNarrow(result.value, 2e-16);
      assert.deepEqual(result.claims, ["exists", "unique", ...complex ? [] : ["real"], ...claims]);
      assert.equal(result.region !== undefined, claims.length > 0);
      if (result.region) assert.ok(isInside(result.value, result.region));
      assert.deepEqual(result.notes, []);
    });
  });

  Deno.test(`${name} takes a large equation`, () => {
    const { operands, truthOf } = drawEquation(build, seededRandom(1), 70, false);
    const { value } = proved(run(method, operands));
    assertContains(value, truthOf());
    assertNarrow(value, 2e-16);
  });

  Deno.test(`${name} loses nothing to scales from 1e-300 to 1e300, or to grading`, () => {
    forRandom(16, (random) => {
      const n = random.integer(2, 6), graded = random.integer(0, 1) === 1;
      const { operands, solution, truthOf } = drawEquation(build, random, n, false);
      const [s, t] = [[980, 0], [-980, 0], [0, 480], [0, -480]][random.integer(0, 3)];
      const d = Array.from({ length: n }, () => graded ? random.integer(-120, 120) : 0);
      const move = (x, key) => {
        const [ofS, ofT, left, right] = symmetries[key],
          size = (ofS * s + ofT * t) / (graded ? 2 : 1);
        const ball = scaleByPow2(BallMatrix.exact(x), size);
        return scaleByDiagonals(ball, d.map((e) => left * e), d.map((e) => right * e)).mid;
      };
      const { value, claims: made } = proved(run(method, mapValues(operands, move)));
      assertContains(value, truthOf(move(solution, "X")));
      if (solution.re.every((x) => x !== 0)) assertNarrow(value, 1e-15);
      assert.ok(claims.every((claim) => made.includes(claim)));
    });
  });

  Deno.test(`${name} holds the solution of a member at a corner of interval input`, () => {
    forRandom(12, (random) => {
      const n = [1, 2, 4, 10, 22][random.integer(0, 4)], complex = random.integer(0, 1) === 1;
      const { operands, truthOf } = drawEquation(build, random, n, complex);
      const width = 2 ** -random.integer(n > 4 ? 26 : 14, 34);
      const around = (x) => {
        const radius = width * 2 ** Math.floor(Math.log2(maxAbs(x) || 1));
        const signs = tabulate(n, n, () => 2 * random.integer(0, 1) - 1);
        return widen(BallMatrix.exact(addScaled(x, radius, signs)), radius);
      };
      const result = proved(run(method, mapValues(operands, around)));
      assertContains(result.value, truthOf());
      assert.ok(Math.max(...result.value.rad) <= (name === "care" ? 2e3 * n : 100) * n * n * width);
      assert.ok(claims.every((claim) => result.claims.includes(claim)));
      assert.match(result.notes.join(), /radii of the input/);
    });
  });
}

Deno.test("a note names what limited the digits", () => {
  const notes = (C, digits) => proved(run(sylvester, { A: [[1]], B: [[2]], C }, { digits })).notes;
  assert.match(notes([[1]], 16).join(), /a double holds/);
  assert.match(notes([[1e-318]], 15).join(), /underflow/);
});
