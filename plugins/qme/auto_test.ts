import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { meets, widen } from "../../core/ball/matrix/sets.ts";
import { multiply, scale, subtract } from "../../core/linalg/dense/arithmetic.ts";
import { maxAbs } from "../../core/linalg/dense/norms.ts";
import { fromRows, identity } from "../../core/linalg/dense/matrix.ts";
import { disguised, jordan } from "../../tests/equations/defective.ts";
import { assertRefused, proved, run } from "../../tests/equations/run.ts";
import { assertContains, assertNarrow, errorRatio, exact } from "../../tests/oracle/exact.ts";
import auto from "./auto.ts";
import frankGcdmat from "./generators/frank_gcdmat.ts";
import { latentSolvents } from "./machinery/solvents.ts";

const I = [[1, 0], [0, 1]];
/** Latent roots 1, 2, 3 and 4 (Dennis, Traub and Weber). */
const FIVE = { A: I, B: [[-1, -6], [2, -9]], C: [[0, 12], [-2, 14]] };
const SOLVENTS = [[[1, 0], [0, 2]], [[1, 2], [0, 3]], [[3, 0], [1, 2]], [[1, 3], [0, 4]], [[4, 0], [
  2,
  2,
]]]
  .map((rows) => fromRows(rows));

/** The equation (λA + T)(λI − X). */
function factored(A, t, x) {
  return { A, B: subtract(t, multiply(A, x)), C: scale(multiply(t, x), -1) };
}

function checkMinimal(operands, x) {
  const { value, claims } = proved(run(auto, operands));
  assertContains(value, exact(x));
  assertNarrow(value, 2e-16);
  assert.ok(claims.includes("minimal"));
}

Deno.test("qme returns the solvent near the start, and only one of five is minimal", () => {
  checkMinimal(FIVE, SOLVENTS[0]);
  for (const x of SOLVENTS) {
    const { value, claims, region } = proved(run(auto, { ...FIVE, start: scale(x, 1.01) }));
    assertContains(value, exact(x));
    assert.equal(claims.includes("minimal"), x === SOLVENTS[0]);
    assert.deepEqual(SOLVENTS.filter((other) => meets(region, BallMatrix.exact(other))), [x]);
  }
});

Deno.test("qme proves minimality with A singular or zero, B singular, and C zero", () => {
  const x = fromRows([[0.5, 1], [0, -0.25]]), t = fromRows([[4, 1], [1, 3]]);
  for (const a of [[[1, 1], [1, 1]], [[0, 1], [0, 0]], [[0, 0], [0, 0]]]) {
    checkMinimal(factored(fromRows(a), t, x), x);
  }
  checkMinimal(factored(identity(2), fromRows([[0.5, 1], [-4, 0]]), x), x);
  checkMinimal({ A: I, B: t, C: scale(t, 0) }, scale(t, 0));
});

Deno.test("qme proves minimality across a narrow gap, and for defective solvents", () => {
  const one = fromRows([[1]]);
  checkMinimal(factored(one, fromRows([[1 + 2 ** -30]]), one), one);
  const x = disguised(jordan(40, () => 0.5));
  checkMinimal(factored(identity(40), jordan(40, () => 4), x), x);
});

Deno.test("qme returns another solvent where none is minimal, and says so", () => {
  const tie = proved(run(auto, { A: [[1]], B: [[0]], C: [[-1]] }));
  assert.deepEqual(tie.claims, ["exists", "unique", "real"]);
  assert.match(tie.notes.join(), /No minimal solvent/);
  const pair = proved(run(auto, { A: [[1]], B: [[0]], C: [[1]] }));
  assert.deepEqual(pair.claims, ["exists", "unique"]);
  assert.ok([1, -1].some((y) => errorRatio(pair.value, exact(fromRows([[0]], [[y]]))) <= 1));
  const close = proved(run(auto, { A: [[1]], B: [[-2]], C: [[1 + 2 ** -50]] })).value;
  assert.ok([1, -1].some((y) => errorRatio(close, exact(fromRows([[1]], [[y * 2 ** -25]]))) <= 1));
  const frank = proved(run(auto, frankGcdmat.generate({ n: 20 }).matrices));
  assert.deepEqual(frank.claims, ["exists", "unique", "real"]);
  assertNarrow(frank.value, 2e-16);
});

Deno.test("qme does not claim minimality that some member lacks", () => {
  const B = widen(BallMatrix.exact(fromRows([[2 ** -12]])), 2 ** -11);
  assert.ok(!proved(run(auto, { A: [[1]], B, C: [[-1]] })).claims.includes("minimal"));
});

Deno.test("qme refuses where there is no solvent, or no isolated one", () => {
  const zero = [[0, 0], [0, 0]];
  assertRefused(run(auto, { A: I, B: zero, C: [[0, -1], [0, 0]] }), /may be none/);
  assertRefused(run(auto, { A: I, B: zero, C: zero }), /isolated/);
  assertRefused(run(auto, { A: [[1]], B: [[-2]], C: [[1]], start: [[1]] }), /isolated/);
  assertRefused(run(auto, { A: zero, B: zero, C: I }), /may be none/);
});

Deno.test("for light damping, where no solvent is real, the first candidate is a complex one", () => {
  const stiffness = fromRows([[2, -1, 0, 0], [-1, 2, -1, 0], [0, -1, 2, -1], [0, 0, -1, 2]]);
  const [a, b, c] = [identity(4), scale(identity(4), 0.01), stiffness].map(BallMatrix.exact);
  const [x] = latentSolvents({ a, b, c });
  assert.ok(x.im && maxAbs(x) < 2);
});
