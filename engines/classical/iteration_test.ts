import assert from "node:assert/strict";
import { fromRows } from "../../core/linalg/dense/matrix.ts";
import { conclude } from "./acceptance.ts";
import { iterate } from "./iteration.ts";
import { quadratic } from "./quadratic.ts";

const scalar = (x) => fromRows([[x]]);
const ROOT_OF_TWO = quadratic({ constant: scalar(-2) }, (x) => x.re[0] < 0 ? "negative" : null);

function run(start, map, equation = ROOT_OF_TWO) {
  const step = ({ re: [x] }) => typeof map(x) === "string" ? map(x) : scalar(map(x));
  return iterate(equation, { start: scalar(start), step }, {
    tolerance: 1e-15,
    "max-iterations": 60,
  });
}

Deno.test("a converging run has one residual for the start and one a step", () => {
  const { value, iterations, history } = run(1, (x) => x / 2 + 1 / x);
  assert.ok(Math.abs(value.re[0] - Math.SQRT2) < 3e-16);
  assert.deepEqual([iterations, history.length, history[0], history[1]], [5, 6, 1, 0.25]);
});

Deno.test("each way to fail has its cause", () => {
  assert.match(run(2, (x) => 10 * x).reason, /diverges: the residual grows/);
  assert.match(run(2, () => NaN).reason, /overflows/);
  assert.match(run(1, (x) => 3 - x).reason, /stagnates/);
  assert.match(run(1, (x) => x).reason, /stagnates/);
  assert.match(run(2, (x) => x - (x * x - 2) / 100).reason, /no convergence in 60/);
  assert.match(run(2, () => "a zero pivot").reason, /^a zero pivot/);
  assert.match(run(1e200, (x) => x).reason, /at the start/);
  assert.equal(run(-1, (x) => x / 2 + 1 / x).reason, "negative");
});

Deno.test("a run that stalls at an acceptable residual answers with a note", () => {
  const { status, notes } = run(1, (x) => x / 2 + 1 / x + 1e-12);
  assert.equal(status, "approximate");
  assert.match(notes[0], /short of the tolerance/);
});

Deno.test("a residual that vanishes only at infinity is no convergence", () => {
  const vanishing = { residual: ({ re: [x] }) => scalar(1 / x), scale: () => 1 };
  assert.equal(run(1, (x) => 4 * x, vanishing).status, "failed");
});

Deno.test("a direct result must solve the equation", () => {
  assert.equal(conclude(ROOT_OF_TWO, scalar(Math.SQRT2)).status, "approximate");
  assert.match(conclude(ROOT_OF_TWO, scalar(1.414)).reason, /does not solve/);
  assert.match(conclude(ROOT_OF_TWO, scalar(NaN)).reason, /overflows/);
});
