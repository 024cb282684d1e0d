import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { meets, widen } from "../../core/ball/matrix/sets.ts";
import { add, scale } from "../../core/linalg/dense/arithmetic.ts";
import { adjoint, fromRows, isHermitian, tabulate } from "../../core/linalg/dense/matrix.ts";
import { normwiseDigits } from "../../core/plugin/run/score.ts";
import { prepareInput, runMethod } from "../../core/plugin/run/solve.ts";
import { drawBall, drawMatrix, pick } from "../../tests/oracle/draw.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { assertContainsExponential } from "../../tests/oracle/expm.ts";
import { forRandom } from "../../tests/oracle/property.ts";
import auto from "./auto.ts";
import { attempt } from "../../engines/exponential/attempt.ts";
import { longExponential } from "../../engines/exponential/long.ts";
import { perturbationBound } from "../../engines/exponential/wide.ts";
import generators from "./generators/mod.ts";
import named from "./methods/mod.ts";
import problem from "./problem.ts";

const point = (rows) => BallMatrix.exact(fromRows(rows));
const run = (a, method = auto) => runMethod(method, { a }).outcome;

function check(a) {
  const outcome = run(a);
  assert.equal(outcome.status, "verified", outcome.reason);
  assertContainsExponential(outcome.value, oracle.center(a));
  oracle.assertNarrow(outcome.value, 1e-15);
  return outcome.value;
}

Deno.test("auto proves 15 digits on random matrices of many kinds and norms", () => {
  forRandom(60, (random) => {
    const style = pick(random, ["normal", "positive", "sparse", "integer", "subnormal"]);
    const a = drawMatrix(random, {
      rows: random.integer(1, 6),
      style,
      complex: random.uniform() < 0.3,
    });
    check(
      BallMatrix.exact(
        scale(random.uniform() < 0.3 ? add(a, adjoint(a)) : a, pick(random, [1e-9, 0.3, 1, -5])),
      ),
    );
  });
  forRandom(2, (random) => check(BallMatrix.exact(drawMatrix(random, { rows: 19 }))));
});

Deno.test("auto copes with bad scaling, stiffness, underflow and near overflow", () => {
  check(point([[1, 1e17], [0, 1]]));
  check(
    point([[0, 1e-8, 0], [-20066666666.666668, -3, 2e10], [
      66.66666666666667,
      0,
      -66.66666666666667,
    ]]),
  );
  check(point([[1, 1e30], [1e-30, 2]]));
  check(
    point([[-499, 500, 1e10, 1e10], [-500, 501, 1e10, 1e10], [0, 0, 499, -500], [0, 0, 500, -501]]),
  );
  check(point([[0, 1e25], [-1e25, 0]]));
  check(point([[709.7]]));
  check(point([[-740]]));
  for (const x of [-3000, -1e300]) {
    const { value, notes } = run(point([[x]]));
    assert.ok(value.rad[0] > 0 && value.rad[0] < 1e-320 && value.mid.re[0] === 0);
    assert.match(notes[0], /underflow/);
  }
});

Deno.test("overflow is reported as such", () => {
  for (
    const a of [
      point([[710]]),
      point([[1e300]]),
      BallMatrix.exact(tabulate(70, 70, () => 255)),
    ]
  ) {
    assert.match(run(a).reason, /the result overflows/);
  }
});

Deno.test("zeros, symmetry and realness are kept", () => {
  const triangular = check(
    BallMatrix.exact(tabulate(18, 18, (i, j) => j < i ? 0 : Math.sin(i + 2 * j))),
  );
  assert.deepEqual([triangular.mid.re[18], triangular.rad[18], triangular.mid.im], [0, 0, null]);
  const reducible = check(point([[1, 0, 2], [0, 3, 0], [4, 0, 5]]));
  assert.deepEqual([1, 3, 5, 7].map((at) => reducible.rad[at]), [0, 0, 0, 0]);
  assert.ok(isHermitian(check(BallMatrix.exact(tabulate(18, 18, (i, j) => Math.cos(i * j)))).mid));
});

Deno.test("a pass is sound at any aim, also where truncation is all of its error", () => {
  forRandom(60, (random) => {
    const a = drawBall(random, {
      rows: random.integer(1, 3),
      style: pick(random, ["positive", "normal"]),
      complex: random.uniform() < 0.2,
    });
    const aim = {
      error: pick(random, [1e3, 1e-5, 1e-25]),
      careful: false,
      norm: pick(random, [0.1, 4]),
    };
    assertContainsExponential(attempt(a, aim).value, oracle.center(a));
  });
});

Deno.test("long passes are sound at few bits and sharp at many", () => {
  forRandom(60, (random) => {
    const a = drawBall(random, {
      rows: random.integer(1, 3),
      complex: random.uniform() < 0.3,
      radius: pick(random, [0, 1e-9]),
    });
    const x = longExponential(a, { slices: pick(random, [6, 9]) });
    assertContainsExponential(x, oracle.vertex(a, (count) => random.integer(0, count - 1)));
    if (a.isPoint()) oracle.assertNarrow(longExponential(a, { slices: 9 }), 1e-30);
  });
});

Deno.test("wide input: vertices are enclosed, and no named method is narrower", () => {
  forRandom(10, (random) => {
    const drawn = drawMatrix(random, {
      rows: random.integer(1, 4),
      complex: random.uniform() < 0.3,
    });
    const mid = scale(
      random.uniform() < 0.5 ? add(drawn, adjoint(drawn)) : drawn,
      pick(random, [1, 4]),
    );
    const a = widen(BallMatrix.exact(mid), pick(random, [1e-10, 1e-3])), { value, notes } = run(a);
    for (let k = 0; k < 4; k++) {
      assertContainsExponential(
        value,
        oracle.vertex(a, (count) => random.integer(0, count - 1)),
      );
    }
    assert.match(notes[0], /radii of the input/);
    for (const method of named) {
      const other = run(a, method).value?.rad;
      if (other) assert.ok(value.rad.every((r, i) => r <= other[i] * (1 + 1e-6)), method.name);
    }
  });
  const bound = perturbationBound(widen(point([[2]]), 1e-3));
  assert.ok(bound >= Math.exp(2.001) - Math.exp(2) && bound < 1.01e-3 * Math.exp(2));
});

Deno.test("the eleven test matrices get 15 digits and meet another method's enclosure", () => {
  forRandom(1, (random) => {
    for (const generator of generators) {
      const a = generator.generate({ n: 81 }, random).matrices.A, { value } = run(a);
      assert.ok(normwiseDigits(value) >= 15, generator.name);
      const other = runMethod(named.find(({ name }) => name === "taylor-ps"), { a }, {
        params: { slices: 3, degree: 16 },
      });
      assert.ok(meets(value, other.outcome.value), generator.name);
    }
  });
});

Deno.test("the time is taken as typed", () => {
  const matrices = { A: point([[700]]) },
    input = prepareInput(problem, { matrices, options: { time: "0.1" } });
  const { value } = runMethod(auto, input).outcome;
  assertContainsExponential(value, oracle.exact(fromRows([[70]])));
  oracle.assertNarrow(value, 2e-16);
  assert.throws(
    () => prepareInput(problem, { matrices, options: { time: "soon" } }),
    /Cannot read the time/,
  );
});
