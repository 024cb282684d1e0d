/** The methods of Hashemi and Dehghan, with the counterexamples to their printed forms. */
import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { addIdentity, scale as times } from "../../../core/ball/matrix/linear.ts";
import { isInside, meets, widen } from "../../../core/ball/matrix/sets.ts";
import { multiply } from "../../../core/ball/product/product.ts";
import { subtract, trace } from "../../../core/linalg/dense/arithmetic.ts";
import { maxAbs } from "../../../core/linalg/dense/norms.ts";
import { fromRows } from "../../../core/linalg/dense/matrix.ts";
import { maxRadius } from "../../../core/plugin/run/score.ts";
import { samplerOf } from "../../../engines/equations/known.ts";
import { assertRefused, proved, run } from "../../../tests/equations/run.ts";
import { assertContains, assertNarrow, exact, scale } from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import auto from "../auto.ts";
import { build } from "../cases.ts";
import frankGcdmat from "../generators/frank_gcdmat.ts";
import massSpring from "../generators/mass_spring.ts";
import qbd from "../generators/qbd.ts";
import { findBox } from "../machinery/krawczyk_search.ts";
import functionalIteration from "./functional_iteration.ts";
import krawczyk from "./krawczyk.ts";
import krawczykModified from "./krawczyk_modified.ts";
import newtonLineSearch from "./newton_line_search.ts";

const VERIFIED = [krawczyk, krawczykModified, functionalIteration];
const scalar = (x) => BallMatrix.exact(fromRows([[x]]));

for (const method of VERIFIED) {
  Deno.test(`${method.name} encloses rational solvents`, () => {
    forRandom(10, (random) => {
      const complex = random.integer(0, 1) === 1, slices = random.integer(1, 3);
      const { operands, solution } = build(samplerOf(random, random.integer(2, 6), complex));
      const { value, claims, region } = proved(run(method, operands, { params: { slices } }));
      assert.ok(isInside(value, region));
      assertContains(value, scale(exact(solution), 1n, 3n));
      assertNarrow(value, slices === 1 ? 1e-11 : 1e-15);
      assert.deepEqual(claims, ["exists", "unique", ...complex ? [] : ["real"]]);
    });
  });

  Deno.test(`${method.name} holds both ends of an interval, and refuses a double root`, () => {
    // x² + 10x + c has the root 0 for c = 0, and −1 for c = 9.
    const { value } = proved(run(method, { A: [[1]], B: [[10]], C: widen(scalar(4.5), 4.5) }));
    for (const x of [0, -1]) assertContains(value, exact(fromRows([[x]])));
    assertNarrow(value, 1.5);
    assertRefused(run(method, { A: [[1]], B: [[-2]], C: [[1]], start: [[1]] }), /./);
    assertRefused(run(method, { A: [[1]], B: [[1]], C: [[1]], start: [[1]] }), /./);
  });
}

Deno.test("the search keeps 0 in its box: the printed one misses √2 from 1.5", () => {
  const u = (z) => multiply(addIdentity(times(addIdentity(z, 1.5), -2 / 3), 1), z);
  const { k } = findBox({ l: widen(scalar(-1 / 12), 1e-16), u }, 10);
  assertContains(addIdentity(k, 1.5), exact(fromRows([[Math.SQRT2]])));
});

Deno.test("mass-spring: all methods agree, and are as tight as the paper", () => {
  const { matrices } = massSpring.generate({ n: 10 }), best = proved(run(auto, matrices)).value;
  assert.ok(Math.abs(trace(best.mid).re + 5.818538) < 1e-6);
  assert.ok(maxAbs(subtract(run(newtonLineSearch, matrices).value, best.mid)) < 1e-14);
  for (const [method, radius] of [[krawczyk, 6.3e-16], [krawczykModified, 3.5e-15]]) {
    const { value } = proved(run(method, matrices));
    assert.ok(meets(value, best) && maxRadius(value) <= radius);
  }
  assert.ok(maxRadius(proved(run(auto, massSpring.generate({ n: 100 }).matrices)).value) <= 2e-16);
  assertRefused(run(krawczyk, massSpring.generate({ n: 51 }).matrices), /n ≤ 50/);
});

Deno.test("qbd: singular A stops Algorithm 4 only", () => {
  const { matrices } = qbd.generate();
  assertRefused(run(krawczykModified, matrices), /does not apply: A is singular/);
  for (const method of [krawczyk, functionalIteration, auto]) {
    const { value } = proved(run(method, matrices));
    assert.ok(value.mid.re[0] > 0.11186117330535 && value.mid.re[0] < 0.11186117330536);
    assert.ok(maxRadius(value) <= 9.7e-17);
  }
});

Deno.test("frank-gcdmat: ill-conditioned B stops the functional iteration only", () => {
  const { matrices } = frankGcdmat.generate({ n: 20 }), best = proved(run(auto, matrices)).value;
  const operands = { ...matrices, start: best.mid };
  assertRefused(run(functionalIteration, operands), /./);
  const { value } = proved(run(krawczykModified, operands));
  assert.ok(meets(value, best) && maxRadius(value) <= 2.4e-10);
});
