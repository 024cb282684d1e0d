/** The three bounds of the inverse of Z ↦ PZ + ZS, against exact solutions. */
import assert from "node:assert/strict";
import * as oracle from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { add as plus, addIdentity, scale } from "../../linalg/dense/arithmetic.ts";
import { maxAbs } from "../../linalg/dense/norms.ts";
import * as plain from "../../linalg/dense/matrix.ts";
import { blockDiagonalize } from "../../linalg/schur/block_diagonal.ts";
import { solveLyapunov } from "../../linalg/sylvester/sylvester.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { add } from "../matrix/linear.ts";
import { magnitude } from "../matrix/magnitude.ts";
import { roughNorm2Up } from "../matrix/norms.ts";
import { scaledUp } from "../matrix/radii.ts";
import { aroundZero, widen } from "../matrix/sets.ts";
import { adjoint } from "../matrix/shape.ts";
import { multiply } from "../product/product.ts";
import { comparisonBound, hasPositiveSpectrum, reduce } from "./comparison.ts";
import { accretiveBound, decayTime, entryGains, lyapunovBound } from "./lyapunov_bound.ts";
import { kroneckerBound } from "./kronecker.ts";

const ball = (rows, radius = 0) => widen(BallMatrix.exact(plain.fromRows(rows)), radius);
const reduced = (m, slices = 1) => reduce(m, blockDiagonalize(m.mid), { slices });

function dissipating(m) {
  const h = solveLyapunov(m.mid, plain.identity(m.rows));
  return lyapunovBound(m, scale(plus(h, plain.adjoint(h)), 0.5), { slices: 1 });
}

/** Each maps P, S and a ball that holds L(Z) to a bound of |Z|. */
const BOUNDS = {
  comparison: (p, s, r) => comparisonBound(reduced(p), reduced(adjoint(s), 2))(magnitude(r)),
  kronecker: (p, s, r) => kroneckerBound(p, s, { slices: 1 })(magnitude(r)),
  dissipation: (p, s, r) =>
    scaledUp(entryGains(dissipating(p), dissipating(adjoint(s))), roughNorm2Up(r)),
};

for (const [name, bound] of Object.entries(BOUNDS)) {
  Deno.test(`the ${name} bound holds Z, given L(Z)`, () => {
    forRandom(30, (random) => {
      const m = random.integer(1, 5),
        n = random.integer(1, 5),
        complex = random.integer(0, 1) === 1;
      const draw = (rows, cols) => {
        const plane = () => plain.tabulate(rows, cols, () => random.uniform() - 0.5);
        return { ...plane(), im: complex ? plane().re : null };
      };
      const [p, s] = [m, n].map((k) => BallMatrix.exact(addIdentity(draw(k, k), k)));
      const z = BallMatrix.exact(draw(m, n)),
        radii = bound(p, s, add(multiply(p, z), multiply(z, s)));
      oracle.assertContains(aroundZero(radii, complex), oracle.exact(z.mid));
      assert.ok(maxAbs(radii) < 1e4);
    });
  });

  Deno.test(`the ${name} bound is attained by the worst member of a scalar ball`, () => {
    const [radius] = bound(ball([[2]], 1), ball([[2]], 1), ball([[2]])).re;
    assert.ok(radius >= 1 && radius < 1.15);
  });
}

Deno.test("the comparison bound is attained by a Jordan block", () => {
  const p = BallMatrix.exact(plain.tabulate(60, 60, (i, j) => i === j ? 0.25 : -(j === i + 1)));
  const last = BallMatrix.exact(plain.tabulate(60, 1, (i) => Number(i === 59)));
  const radii = comparisonBound(reduced(p, 2), reduced(ball([[0.25]]), 2))(last.mid);
  assert.ok(radii.re[0] >= 2 ** 60 && radii.re[0] < 1.001 * 2 ** 60);
});

Deno.test("a poor basis costs sharpness, not truth", () => {
  const p = ball([[2, -1], [-1, 2]]), none = { vectors: plain.identity(2), sizes: [1, 1] };
  const bound = comparisonBound(reduce(p, none, { slices: 1 }), reduced(ball([[0]])));
  assert.ok(bound(plain.fromRows([[1], [1]])).re.every((x) => x >= 1 && x < 1.3));
});

Deno.test("no bound is given for a ball with a singular member", () => {
  const p = ball([[1, 0], [0, 1]], 0.5), s = ball([[0]]);
  assert.equal(comparisonBound(reduced(p), reduced(s))(plain.fromRows([[1], [1]])), null);
  assert.equal(kroneckerBound(p, s, { slices: 2 }), null);
  assert.equal(dissipating(p), null);
});

Deno.test("positive spectra are proved, and others are not", () => {
  const cases = [
    [ball([[1, 50], [0, 1]]), true],
    [ball([[1e-3, 1], [-1, 1e-3]]), true],
    [ball([[-1e-3, 1], [-1, -1e-3]]), false],
    [ball([[1, 0], [0, -2]]), false],
    [ball([[1, 50], [0, 1]], 0.02), false],
  ];
  for (const [m, positive] of cases) {
    assert.equal(hasPositiveSpectrum(reduced(m)), positive);
    assert.equal(dissipating(m) !== null, positive);
  }
  assert.ok(decayTime(dissipating(ball([[2]], 1)), roughNorm2Up) >= 0.5);
});

Deno.test("the rate of an accretive side is at most twice its least eigenvalue, at any scale", () => {
  for (const size of [2 ** -1000, 1, 2 ** 1021]) {
    // The Hermitian part of the member with the least diagonal has the eigenvalues 5 and 7.
    const mid = plain.fromRows([[6.5 * size, 3 * size], [-size, 6.5 * size]]);
    const m = BallMatrix.fromParts(mid, Float64Array.of(size / 2, 0, 0, size / 2));
    const { rate } = accretiveBound(m);
    assert.ok(rate / size > 5 && rate / size <= 10, `${rate / size} at ${size}`);
  }
  assert.equal(accretiveBound(ball([[1, 3], [0, 1]])), null);
  assert.equal(accretiveBound(ball([[1, 0], [0, 1]], 1)), null);
  assert.ok(accretiveBound(ball([[1.5e308, 0], [0, 1.5e308]])).rate < Infinity);
});
