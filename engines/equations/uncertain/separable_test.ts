import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { fromRows, tabulate } from "../../../core/linalg/dense/matrix.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { sylvesterDerivative } from "./derivative.ts";
import { solutionBy } from "./deviations.ts";
import { Form } from "./form.ts";
import { majorants } from "./majorants.ts";
import { separableResponse } from "./separable.ts";

const exact = (rows) => BallMatrix.exact(fromRows(rows));

function solved(unknown, residual, inverse) {
  return [false, true].map((withNorms) =>
    solutionBy(
      (form, settled) => separableResponse({ residual, inverse, withNorms }, form, settled),
      { unknown, residual },
    )
  );
}

Deno.test("a term of any size is kept in the bounds of a sum", () => {
  for (const small of [1, 1e-5, 1e-9]) {
    const terms = [[exact([[1, 0]]), exact([[1], [0]])], [exact([[0, small]]), exact([[0], [1]])]];
    const found = majorants(terms, false);
    assert.ok(found.reduce((sum, { moduli: [u, v] }) => sum + u.re[1] * v.re[1], 0) >= small);
    assert.ok(found.reduce((sum, term) => sum + term.gain(), 0) >= Math.hypot(1, small));
  }
});

Deno.test("a scalar equation attains the bound, from a poor start and with a poor inverse", () => {
  const x = Form.unknown(exact([[0.5]])),
    a = Form.input(BallMatrix.fromParts(fromRows([[1]]), Float64Array.of(0.5)));
  const inverse = [[fromRows([[0.75]]), fromRows([[1]])]];
  for (const solution of solved(x, a.times(x).minus(Form.constant(exact([[1]]))), inverse)) {
    oracle.assertContains(solution.sharp(x), oracle.exact(fromRows([[2]])));
    assert.ok(solution.spread(x) >= 1.5 && solution.spread(x) < 1.6);
  }
});

Deno.test("the short inverse holds the solution at a vertex of a Lyapunov equation", () => {
  forRandom(4, ({ integer }) => {
    const n = integer(2, 5), complex = integer(0, 1) === 1, r = 2 ** -8;
    const draw = (shift) => ({
      ...tabulate(n, n, (i, j) => integer(-2, 2) + (i === j ? shift : 0)),
      im: complex ? tabulate(n, n, () => integer(-2, 2)).re : null,
    });
    const [a, x] = [draw(-12), draw(0)], [ea, ex] = [a, x].map(oracle.exact);
    const sum = oracle.add(oracle.multiply(ea, ex), oracle.multiply(ex, oracle.adjoint(ea)));
    const plane = (part) => Float64Array.from(part, (v) => Number(v) / Number(sum.den));
    const c = { ...a, re: plane(sum.re), im: complex ? plane(sum.im) : null };
    const shifted = (m) => ({ ...m, re: m.re.map((v) => v + (integer(0, 1) ? r : -r)) });
    const [left, right] = [a, c].map((m) =>
      Form.input(BallMatrix.fromParts(shifted(m), m.re.map(() => r)))
    );
    const z = Form.unknown(BallMatrix.exact(shifted(x)));
    const inverse = sylvesterDerivative(left.center.mid, left.adjoint().center.mid).shortInverse();
    for (
      const solution of solved(z, left.times(z).plus(z.times(left.adjoint())).minus(right), inverse)
    ) {
      oracle.assertContains(solution.sharp(z), ex);
      oracle.assertContains(solution.sharp(left.times(z)), oracle.multiply(ea, ex));
      assert.ok(Math.max(...solution.sharp(z).radii()) < 4 * r);
    }
  });
});
