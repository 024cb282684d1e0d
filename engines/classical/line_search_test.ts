import assert from "node:assert/strict";
import { add, addScaled, subtract } from "../../core/linalg/dense/arithmetic.ts";
import { normFrobenius } from "../../core/linalg/dense/norms.ts";
import { tabulate } from "../../core/linalg/dense/matrix.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { runs } from "../../tests/oracle/runs.ts";
import { lineSearch } from "./line_search.ts";
import { quadratic } from "./quadratic.ts";

const random = seededRandom(1);
const plane = () => tabulate(3, 3, () => random.normal());
const draw = () => ({ ...plane(), im: plane().re });
const general = () =>
  quadratic({ outer: draw(), inner: draw(), left: draw(), right: draw(), constant: draw() });
const dot = (p, q) => p.re.reduce((sum, x, i) => sum + x * q.re[i] + p.im[i] * q.im[i], 0);

Deno.test("the expansion of a quadratic is exact, and its gradient is the adjoint", () => {
  const equation = general(), x = draw(), d = draw(), f = equation.residual(x);
  const expanded = add(add(f, equation.derivative(x, d)), equation.curvature(d));
  assert.ok(normFrobenius(subtract(equation.residual(add(x, d)), expanded)) < 1e-11);
  assert.ok(Math.abs(dot(equation.gradient(x, f), d) - dot(f, equation.derivative(x, d))) < 1e-8);
  assert.ok(Math.abs(dot(equation.bending(d, f), d) - 2 * dot(f, equation.curvature(d))) < 1e-8);
});

Deno.test("no point of the segment has a smaller residual", () => {
  for (let trial = 0; trial < runs(30); trial++) {
    const equation = general(), x = draw(), direction = draw(), end = 1 + trial % 2;
    const size = (y) => normFrobenius(equation.residual(y));
    const least = size(lineSearch(equation, { x, f: equation.residual(x), direction }, end));
    for (let t = 0; t <= end; t += 1 / 32) {
      assert.ok(least <= size(addScaled(x, t, direction)) * (1 + 1e-12));
    }
  }
});
