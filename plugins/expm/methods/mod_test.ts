import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { widen } from "../../../core/ball/matrix/sets.ts";
import { add, scale } from "../../../core/linalg/dense/arithmetic.ts";
import { adjoint, fromRows, isHermitian, tabulate } from "../../../core/linalg/dense/matrix.ts";
import { seededRandom } from "../../../core/plugin/run/random.ts";
import { maxRadius, normwiseDigits } from "../../../core/plugin/run/score.ts";
import { runMethod } from "../../../core/plugin/run/solve.ts";
import { checkerOf, enclose, methodNamed } from "../../../tests/expm_named.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import named from "./mod.ts";

const VERIFIED = named.filter(({ kind }) => kind === "enclosure");

function draw(random, n, { complex, hermitian }) {
  const plane = () => tabulate(n, n, () => random.normal());
  const a = { ...plane(), im: complex ? plane().re : null };
  return hermitian ? add(a, adjoint(a)) : a;
}

function drawParams(random, method) {
  return Object.fromEntries(
    Object.entries(method.params).map(([name, { type, min, max = 1e12 }]) => {
      const low = type === "integer" ? random.integer(min, min + 3) : max * random.uniform() + min;
      return [name, [min, max, Math.min(low, max), Math.min(low, max)][random.integer(0, 3)]];
    }),
  );
}

const KINDS = [false, true].flatMap((complex) =>
  [false, true].map((hermitian) => ({ complex, hermitian }))
);

Deno.test("at their defaults all methods hold exp(A) to 12 digits, in the field of A", () => {
  const random = seededRandom(1);
  for (const kind of KINDS) {
    // Order 17 is the first whose products are split.
    for (const n of [1, 3, 17]) {
      const a = scale(draw(random, n, kind), 1 / n), check = checkerOf(a);
      for (const method of VERIFIED) {
        const { outcome, skipped } = runMethod(method, { a: BallMatrix.exact(a) });
        assert.equal(skipped, method.name.startsWith("chebyshev") && !isHermitian(a));
        if (skipped) continue;
        assert.deepEqual(outcome.claims, ["exists"], method.name);
        check(outcome.value, method.name);
        assert.ok(normwiseDigits(outcome.value) > 12, method.name);
        assert.equal(outcome.value.isComplex, kind.complex, method.name);
        if (kind.hermitian) assert.ok(isHermitian(outcome.value.mid), method.name);
      }
    }
  }
});

Deno.test("any parameters in range give a true enclosure", () => {
  const random = seededRandom(2);
  let tried = 0, proved = 0;
  for (let i = 0; i < runs(24); i++) {
    const size = 2 ** random.integer(-4, 1);
    const a = scale(draw(random, random.integer(1, 4), KINDS[i % 4]), size), check = checkerOf(a);
    for (const method of VERIFIED) {
      const params = drawParams(random, method);
      const { outcome, skipped } = runMethod(method, { a: BallMatrix.exact(a) }, { params });
      if (!skipped) tried++;
      if (outcome.status === "failed") continue;
      check(outcome.value, `${method.name} ${JSON.stringify(params)}`);
      proved++;
    }
  }
  assert.ok(proved > 0.9 * tried, `${proved} of ${tried}`);
});

Deno.test("a ball gives the exponentials of its members, Hermitian or not", () => {
  const random = seededRandom(3), n = 3;
  for (let i = 0; i < runs(8); i++) {
    // Short entries, so that the members on the boundary are exact doubles.
    const short = (data) => data && data.map((x) => Math.round(256 * x) / 512);
    const drawn = draw(random, n, KINDS[i % 4]), radius = 2 ** -random.integer(12, 40);
    const mid = { ...drawn, re: short(drawn.re), im: short(drawn.im) };
    // Radii above the diagonal only: intersecting with the transpose would lose members.
    const radii = tabulate(n, n, (row, col) => col > row ? radius : 0);
    const checks = [1, -1, ...mid.im ? [{ re: 0, im: 1 }] : []]
      .map((direction) => checkerOf(add(mid, scale(radii, direction))));
    for (
      const method of VERIFIED.filter((m) =>
        m.applies?.({ a: { mid } }) !== "the matrix is not Hermitian"
      )
    ) {
      const x = enclose(method.name, widen(BallMatrix.exact(mid), radii));
      for (const check of checks) check(x, method.name);
      assert.ok(normwiseDigits(x) > -Math.log10(radius) - 3, method.name);
    }
  }
});

Deno.test("coinciding eigenvalues of the midpoint do not hide the radii", () => {
  const member = fromRows([[0, 2 ** -20], [0, 0]]), check = checkerOf(member);
  for (const { name } of VERIFIED) {
    const x = enclose(name, widen(BallMatrix.zeros(2, 2), member));
    check(x, name);
    assert.ok(maxRadius(x) < 2 ** -19, name);
  }
});

Deno.test("extreme input ends in a true enclosure or a reason", () => {
  const inputs = [
    [[0]],
    [[0, 0], [0, 0]],
    [[5e-324, 1e-310], [1e-310, 0]],
    [[709]],
    [[-745, 1], [1, -800]],
    [[1, 1e4], [0, 1]],
    [[0, 1e6], [-1e6, 0]],
  ];
  for (const rows of inputs) {
    const a = fromRows(rows), check = checkerOf(a);
    for (const method of VERIFIED) {
      const { outcome } = runMethod(method, { a: BallMatrix.exact(a) });
      if (outcome.status === "verified") check(outcome.value, `${method.name} ${rows}`);
      else assert.match(outcome.reason, /overflows|not proved|not Hermitian/);
    }
  }
});

Deno.test("an exponential beyond binary64 is a failure", () => {
  for (const rows of [[[710]], [[1e300, 1], [1, 2]], [[1.7e308, 1.7e308], [1.7e308, 1.7e308]]]) {
    for (const method of named) {
      const { outcome } = runMethod(method, { a: BallMatrix.exact(fromRows(rows)) });
      assert.equal(outcome.status, "failed", method.name);
    }
  }
});

Deno.test("total underflow gives a tiny ball that still holds the positive value", () => {
  for (const x of [-800, -1e200]) {
    for (const { name } of VERIFIED) {
      const { mid, rad } = enclose(name, fromRows([[x]]));
      assert.ok(
        mid.re[0] <= 0 && mid.re[0] + rad[0] > 0 || mid.re[0] > 0 && mid.re[0] <= rad[0],
        name,
      );
      assert.ok(rad[0] < 1e-300, name);
    }
  }
});

Deno.test("a Jordan block misleads no method, and costs ver and the -ad variants nothing", () => {
  const jordan = fromRows([[1, 1, 0], [0, 1, 1], [0, 0, 1]]), a = BallMatrix.exact(jordan);
  const { outcome } = runMethod(methodNamed("spectral"), { a });
  if (outcome.status === "verified") checkerOf(jordan)(outcome.value);
  for (const name of ["pade-ad", "ver"]) {
    const x = enclose(name, jordan);
    checkerOf(jordan)(x);
    assert.ok(normwiseDigits(x) > 14, name);
  }
});

Deno.test("diagonalizing saves the digits that squaring a large norm costs", () => {
  const skewed = fromRows([[-49, 24], [-64, 31]]);
  assert.ok(
    normwiseDigits(enclose("taylor-ps-ad", skewed)) >
      normwiseDigits(enclose("taylor-ps", skewed)) + 0.5,
  );
  checkerOf(skewed)(enclose("taylor-ps-ad", skewed));
});
