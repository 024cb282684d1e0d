/** Equations on which one term of the first-order form at a time is attained. */
import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { scale } from "../../../core/linalg/dense/arithmetic.ts";
import { fromRows, tabulate } from "../../../core/linalg/dense/matrix.ts";
import { assertContains, exact } from "../../../tests/oracle/exact.ts";
import { Form } from "./form.ts";
import { solutionsOf } from "./routes.ts";
import { isPositiveAt } from "./sides.ts";
import { boxGainUp, imageEntries, productSize, rowNormsUp, sized } from "./size.ts";

const number = (re, im) => fromRows([[re]], im === undefined ? undefined : [[im]]);
const within = (mid, rad) => Form.input(BallMatrix.fromParts(mid, mid.re.map(() => rad)));
const one = Form.constant(BallMatrix.exact(number(1)));

/** The proofs around `start`, with `slope` taken for the derivative. */
function solutions(residualAt, { start = number(1), slope = 1 } = {}) {
  const unknown = Form.unknown(BallMatrix.exact(start));
  const derivative = { solveTransposed: (c) => scale(c, 1 / slope) };
  return [unknown, [...solutionsOf({ unknown, residual: residualAt(unknown), derivative })]];
}

/** Asserts that both proofs hold a solution at this distance, and little more. */
function check(residualAt, extreme, distance, options) {
  const [x, found] = solutions(residualAt, options);
  assert.equal(found.length, 2);
  for (const solution of found) {
    for (
      const set of [
        solution.sharp(x),
        solution.sharp(one.times(x)),
        solution.rough(x.plus(one).minus(one)),
      ]
    ) {
      assertContains(set, exact(extreme));
      assert.ok(set.radii()[0] <= 1.05 * distance, `the radius is ${set.radii()[0]}`);
    }
  }
  assert.ok(found[1].spread(x) >= distance);
}

Deno.test("the remainders of products and inverses are attained", () => {
  check((x) => x.times(x).minus(within(number(1), 7 / 16)), number(0.75), 0.25, { slope: 2 });
  check((x) => within(number(1), 0.5).times(x).minus(one), number(2), 1);
  check((x) => x.minus(within(number(1), 0.5).inverse()), number(2), 1);
});

Deno.test("a poor start and a poor solve are paid for", () => {
  check((x) => x.minus(one), number(1), 1, { start: number(0) });
  check((x) => x.minus(within(number(1), 1)), number(2), 1, { slope: 2 });
  assert.deepEqual(solutions((x) => x.minus(one), { slope: 0.5 })[1], []);
});

Deno.test("an entry cancels against itself, but not against its conjugate", () => {
  const skew = (a) => (x) => x.minus(a).plus(a.adjoint());
  const [x, [real]] = solutions(skew(within(number(1), 0.25)), { start: number(0) });
  assert.ok(real.sharp(x).radii()[0] < 1e-14);
  check(skew(within(number(1, 0), 0.25)), number(0, 0.5), 0.5, { start: number(0, 0) });
});

Deno.test("no proof where a member has no solution", () => {
  assert.deepEqual(solutions((x) => within(number(1), 1).times(x).minus(one))[1], []);
  const root = (x) => x.times(x).minus(within(number(1), 1.01));
  assert.deepEqual(solutions(root, { slope: 2 })[1], []);
});

Deno.test("a side is positive up to the radius at which a member is not", () => {
  for (const [rad, expected] of [[0.45, true], [0.51, false]]) {
    const start = fromRows([[1, 0], [0, 1]]);
    const [x, found] = solutions((x) => x.minus(within(start, rad)), { start });
    assert.deepEqual(found.map((solution) => isPositiveAt(solution, x)), [expected, expected]);
  }
});

Deno.test("the bounds by norms are attained, and can beat those by entries", () => {
  const ones = tabulate(4, 4, () => 1), flat = sized(ones), signs = fromRows([[1, 1], [1, -1]]);
  const near = (bound, truth) => assert.ok(bound >= truth && bound < 1.05 * truth, `${bound}`);
  near(productSize([flat, flat]).norm, 16);
  near(productSize([sized(ones, 1), sized(ones, 2)]).norm, 2);
  near(boxGainUp(BallMatrix.exact(signs), fromRows([[3, 3]])), 6);
  near(imageEntries(ones, rowNormsUp(ones), sized(fromRows([[1, 1], [1, 1]]), 1)).re[0], 2);
  assert.ok(rowNormsUp(fromRows([[1e-170]]))[0] >= 1e-170);
});
