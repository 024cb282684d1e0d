/** The routes beside the direct proof, against solvents that are known exactly. */
import assert from "node:assert/strict";
import { BallMatrix, widen } from "../../../core/ball/matrix/mod.ts";
import * as plain from "../../../core/linalg/dense/mod.ts";
import { samplerOf, search } from "../../../engines/equations/mod.ts";
import { disguised, jordan } from "../../../tests/equations/defective.ts";
import { proved, run } from "../../../tests/equations/run.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import auto from "../auto.ts";
import { condense } from "./condensation.ts";
import { hasContractingPowers, isMinimal } from "./minimality.ts";
import { attemptsOnSubspace } from "./subspace.ts";

const { identity, multiply, scale, subtract, tabulate, zeros } = plain;
const scalar = (x, radius = 0) => widen(BallMatrix.exact(plain.fromRows([[x]])), radius);

/** The equation (λA + T)(λI − X). */
function factored(A, t, x) {
  return { A, B: subtract(t, multiply(A, x)), C: scale(multiply(t, x), -1) };
}

/** Balls with the operands at a corner, or points. Zeros stay exact. */
function around({ A, B, C }, random, radius) {
  const [a, b, c] = [A, B, C].map((x) => {
    const radii = { ...x, re: x.re.map((entry) => entry === 0 ? 0 : radius), im: null };
    const offset = { ...radii, re: radii.re.map((r) => r * (2 * random.integer(0, 1) - 1)) };
    return widen(BallMatrix.exact(plain.add(x, offset)), radii);
  });
  return { a, b, c };
}

Deno.test("the subspace holds the minimal solvent of a member at a corner, real or complex", () => {
  forRandom(12, (random) => {
    const { general, dominant } = samplerOf(random, random.integer(1, 3), random.integer(0, 1) > 0);
    const x = scale(general(), 1 / 16), radius = random.integer(0, 1) * 2 ** -30;
    const input = around(factored(scale(general(), 1 / 4), dominant(), x), random, radius);
    const quest = { digits: 15, coefficients: Object.values(input), insist: true };
    const { value, claims } = search(attemptsOnSubspace(input), quest);
    oracle.assertContains(value, oracle.exact(x));
    assert.ok(Math.max(...value.radii()) < (radius ? 1e-4 : 1e-20));
    assert.ok(claims.includes("minimal") && !claims.includes("unique"));
  });
});

Deno.test("qme proves the huge minimal solvent of a lightly damped chain", () => {
  const n = 8, C = tabulate(n, n, (i, j) => i === j ? 2 : -Number(Math.abs(i - j) === 1));
  const B = tabulate(n, n, (i, j) => i === j ? (1 + i * i % 5) / 1048576 : 0);
  const { value, claims } = proved(run(auto, { A: identity(n), B, C }));
  assert.ok(claims.includes("minimal") && plain.maxAbs(value.mid) > 1e5);
  oracle.assertNarrow(value, 1e-15);
  // The trace is the sum of the roots chosen: pairs ±iω whose real parts share the damping.
  assert.ok(plain.trace(value.mid).re < 0 && plain.trace(value.mid).re > -plain.trace(B).re);
});

Deno.test("condensation keeps the solvent of a member at a corner", () => {
  forRandom(8, (random) => {
    const n = 5, { general, dominant } = samplerOf(random, n, random.integer(0, 1) > 0);
    const mask = plain.diagonal([0, 1 / 8, 0, 0, 1 / 8]), x = multiply(general(), mask);
    const operands = factored(multiply(general(), mask), dominant(), x);
    const radius = random.integer(0, 1) * 2 ** -30;
    const { input: { a, b, c }, expanded } = condense(around(operands, random, radius));
    const { value, claims } = proved(run(auto, { A: a, B: b, C: c }));
    assert.ok(a.rows <= 2 && claims.includes("minimal"));
    oracle.assertContains(expanded(value), oracle.exact(x));
    oracle.assertNarrow(expanded(value), radius ? 1e-5 : 1e-14);
  });
});

Deno.test("qme does not split defective roots, and proves them minimal where they are", () => {
  const n = 16, [x, t] = [1, 1.5].map((root) => disguised(jordan(n, () => root)));
  const root = proved(run(auto, { A: identity(n), B: zeros(n, n), C: scale(multiply(x, x), -1) }));
  oracle.assertContains(root.value, oracle.exact(x));
  assert.ok(!root.claims.includes("minimal"));
  const minimal = proved(run(auto, factored(identity(n), t, x)));
  oracle.assertContains(minimal.value, oracle.exact(x));
  assert.ok(minimal.claims.includes("minimal"));
});

Deno.test("powers prove minimality only if every member has a gap", () => {
  assert.ok(hasContractingPowers(scalar(1024), scalar(0.99 / 1024)));
  assert.ok(!hasContractingPowers(scalar(1024), scalar(1 / 1024)));
  assert.ok(!hasContractingPowers(scalar(0.99, 0.01), scalar(1)));
  const input = { a: scalar(1), b: scalar(-5), c: scalar(6) };
  assert.deepEqual([2, 3].map((x) => isMinimal(input, scalar(x))), [true, false]);
});

Deno.test("qme splits a pair of roots that doubles place on the wrong axis", () => {
  // An undamped free chain, whose double root 0 is split by 2⁻⁶⁰ either way.
  for (const tiny of [2 ** -60, -(2 ** -60)]) {
    const mid = disguised(plain.diagonal([0, 1, 4, 9])),
      low = disguised(plain.diagonal([tiny, 0, 0, 0]));
    const C = BallMatrix.fromParts(mid, null, low);
    oracle.assertNarrow(proved(run(auto, { A: identity(4), B: zeros(4, 4), C })).value, 1e-15);
  }
});
