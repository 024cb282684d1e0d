/** What must hold of every method. */
import assert from "node:assert/strict";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { fixed, ORACLE } from "../../tests/oracle/elementary.ts";
import { assertRoot, ratio, relativeRadius, solve } from "../../tests/oracle/roots.ts";
import { runs } from "../../tests/oracle/runs.ts";
import auto from "./auto.ts";
import threeEquations from "./generators/three_equations.ts";
import houZhang from "./methods/hou_zhang.ts";
import rump from "./methods/rump.ts";

const THREE = threeEquations.generate().object;
const THREE_ROOT = [ratio(1, 2), 0n, -2n * ORACLE.atan(fixed(1)) / 3n];

const UNPROVABLE = {
  "no root, with a Jacobian that rounding makes regular":
    "var x = 0, y = 0\n49*x + 49*y\nx + y - 1",
  "a double root": "var x = 2\n(x - 1)^2",
  "a double root that is hit exactly": "var x = 1\n(x - 1)^2",
  "a tangent circle": "var x = 0.1, y = 0.9\nx^2 + y^2 = 1\ny = 1",
  "a near miss": "var x = 2\nx^2 - 2*x + 1 + 1e-20",
  "a near miss below all precision": "var x = 2\n(x - 1)^2 + 1e-400",
  "a line of roots": "var x = 1, y = 1\nx - y\n3*x - 3*y",
  "a root at the edge of a domain": "var x = 1\nsqrt(x)",
  "a root just outside a domain": "var x = 1\nx - 1/3 + 0*log(x - 0.33333333333333333334)",
  "a removable singularity": "var x = 1\nx - 1/3 + 0/(3*x - 1)",
  "an undefined base": "var x = 1\nx + sqrt(-x)^0 - 2",
  "a fold within a parameter's range": "var x = 1\nx^2 = [-0.001, 4]",
};

for (const method of [auto, rump, houZhang]) {
  const ways = method === auto ? [{}] : [{}, { newton: false }];

  Deno.test(`${method.name} encloses 1/3, and a root that needs exact constants`, () => {
    for (const params of ways) {
      const third = assertRoot(solve("var x = 0\n3*x - 1", method, params), [ratio(1, 3)]);
      assert.deepEqual(third.claims, ["exists", "unique"]);
      assert.ok(relativeRadius(third) < 2e-15);
    }
    assert.ok(relativeRadius(assertRoot(solve(THREE, method), THREE_ROOT)) < 2e-15);
  });

  Deno.test(`${method.name} fails with a reason where there is no simple root`, () => {
    for (const [name, system] of Object.entries(UNPROVABLE)) {
      for (const params of ways) {
        assert.match(solve(system, method, params).reason ?? "", /root|undefined/, name);
      }
    }
  });

  Deno.test(`${method.name} finds planted roots, and its region excludes their neighbors`, () => {
    const random = seededRandom(6);
    for (let trial = 0; trial < runs(25); trial++) {
      // A(x − r)(x − r − gap) = 0, for a dominant diagonal: each xᵢ is rᵢ or rᵢ + gap.
      const n = random.integer(1, 5), indices = [...Array(n).keys()], digits = random.integer(0, 5);
      const root = indices.map(() => random.integer(-99, 99)), gap = 10 ** -digits;
      const term = (i, j) =>
        `${i === j ? 50 : random.integer(-9, 9)}*(x${j} - ${root[j]}/7)*(x${j} - ${
          root[j]
        }/7 - 1e-${digits})`;
      const proof = assertRoot(
        solve({
          variables: indices.map((i) => `x${i}`),
          equations: indices.map((i) => indices.map((j) => term(i, j)).join(" + ")),
          start: root.map((p) => p / 7 - gap * random.uniform()),
        }, method),
        root.map((p) => ratio(p, 7)),
      );
      assert.ok(relativeRadius(proof) < (method === auto ? 3e-16 : 1e-13));
      proof.region.rad.forEach((rad, i) => {
        assert.ok(rad < gap && rad >= proof.value.radii()[i]);
        assert.ok(method !== auto || rad > gap / 100);
      });
    }
  });

  Deno.test(`${method.name} encloses the roots at both ends of a parameter`, () => {
    const proof = solve("var x = 1\nx^2 = [0.99^2, 1.01^2]", method, {});
    for (const end of [99, 101]) assertRoot(proof, [ratio(end, 100)]);
    assert.ok(relativeRadius(proof) < 0.0103);
  });
}

Deno.test("one step from the paper's start gives its Table 5.1", () => {
  const rows = [[rump, -5.77963e-9, 8.99207e-9], [houZhang, -5.33052e-9, 4.51574e-9]];
  for (const [method, lo, hi] of rows) {
    const { value, iterations } = assertRoot(solve(THREE, method, { newton: false }), THREE_ROOT);
    const mid = value.mid.re[1], rad = value.rad[1];
    assert.ok(Math.abs(mid - rad - lo) < 2e-14 && Math.abs(mid + rad - hi) < 2e-14);
    assert.equal(iterations, 1);
  }
});
