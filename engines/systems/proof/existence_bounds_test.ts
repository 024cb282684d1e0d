/** Systems on which one term of a proof at a time has no room to spare. */
import assert from "node:assert/strict";
import { entry } from "../../../core/ball/matrix/shape.ts";
import { interval } from "../../../core/ball/scalar/interval.ts";
import { fromRows } from "../../../core/linalg/dense/matrix.ts";
import { prepareInput } from "../../../core/plugin/run/solve.ts";
import houZhang, { contractionUp } from "../../../plugins/nonlinear/methods/hou_zhang.ts";
import rump from "../../../plugins/nonlinear/methods/rump.ts";
import problem from "../../../plugins/nonlinear/problem.ts";
import { assertBounds, exactly } from "../../../tests/bounds.ts";
import { drawBand } from "../../../tests/oracle/band.ts";
import { fixed, ORACLE } from "../../../tests/oracle/elementary.ts";
import { assertRoot, ratio, solve } from "../../../tests/oracle/roots.ts";
import { proveRoot } from "./existence.ts";

const times = (a, b) => a * b / fixed(1);

/** The upper end of the one box for all parameters, which is not cut into pieces; or null. */
function upperEnd(equation, start) {
  const system = prepareInput(problem, { matrices: {}, object: `var x = ${start}\n${equation}` });
  const root = proveRoot(system, Float64Array.of(start));
  if (typeof root === "string") return null;
  const [{ mid, low, rad }] = root.box;
  return fixed(mid, low, rad);
}

/** x + tanh(1024x)/2048, whose slope is 1.5 at 0 and about 1 elsewhere. */
const kinked = (x) => x + ORACLE.tanh(1024n * x) / 2048n;

Deno.test("the drift is attained where the slope at the center holds nowhere else", () => {
  const end = upperEnd("x + tanh(1024*x)/2048 = [-1, 1]", 0);
  assert.ok(kinked(end) >= fixed(1) && end < fixed(1.001));
});

Deno.test("no box is accepted before the Jacobian on all of it is known", () => {
  // The power is negligible up to 0.8, and moves the last root beyond 1.
  const end = upperEnd("x + tanh(1024*x)/2048 - x^40/256 = [-1, 1]", 0);
  assert.ok(end === null || kinked(end) - new Array(40).fill(end).reduce(times) / 256n >= fixed(1));
});

Deno.test("the residual counts beside a parameter that moves nothing", () => {
  for (const k of [2, 3, 5, 6, 7, 10]) {
    for (const sign of [1, -1]) {
      const end = upperEnd(`x^2 + [-1e-60, 1e-60] = ${k}`, sign * Math.sqrt(k));
      const excess = BigInt(sign) * (times(end, end) - fixed(k));
      assert.ok(excess >= 0n && excess < fixed(1e-28));
    }
  }
});

Deno.test("the region leaves out a root just beyond the first zero of the derivative", () => {
  // The roots are 0.8, 1 and 1.2; the derivative vanishes at 1 ± 0.152.
  const { region } = assertRoot(solve("var x = 1\nx - 1 = 5^8 * (x - 1)^9"), [ratio(1)]);
  assert.ok(region.rad[0] < 0.2 && region.rad[0] > 0.1);
});

Deno.test("a result of Krawczyk's test lies in its region when it is rounded to doubles", () => {
  for (const method of [rump, houZhang]) {
    for (let k = 2; k < 30; k++) {
      const { value, region } = solve(`var x = ${Math.sqrt(k)}\nx^2 = ${k}`, method);
      const [inner, outer] = [value, region].map((x) => entry(x, 0, 0));
      assert.ok(fixed(inner.mid, inner.rad) <= fixed(outer.mid, outer.rad));
      assert.ok(fixed(inner.mid, -inner.rad) >= fixed(outer.mid, -outer.rad));
    }
  }
});

Deno.test("an entry of RM underflows, and meets a huge component of the box", () => {
  const m = [[2 ** 600, 2 ** -480], [0, 1]], r = fromRows([[2 ** -600, 0], [0, 1]]);
  const j = drawBand(2, { below: 1, above: 1 }, (row, col) => interval(m[row][col]));
  assertBounds(contractionUp(r, j, Float64Array.of(0, 2 ** 900)).re[0], exactly(2 ** -180), 0.001);
});
