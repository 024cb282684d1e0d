import assert from "node:assert/strict";
import { solve } from "../../../tests/oracle/roots.ts";
import newton from "./newton.ts";

Deno.test("damping leads home where full steps diverge or leave the domain", () => {
  for (const [text, root] of [["var x = 50\natan(x - 1)", 1], ["var x = 50\nlog(x/2)", 2]]) {
    const { value, history, iterations } = solve(text, newton);
    assert.ok(Math.abs(value.re[0] - root) < 1e-15);
    assert.equal(history.length, iterations + 1);
  }
});

Deno.test("no point is called a root that is none", () => {
  const cases = [
    ["var x = 0\nx^2 = 2", /at the start, because the Jacobian is singular/],
    ["var x = -1\nsqrt(x) = 2", /at the start, sqrt in equation 1 is undefined/],
    ["var x = 3\nx^2 + 1", /no root near the start/],
    ["var x = 1\nexp(x)", /has not converged/],
    ["var x = 1e20, y = 3\nx = 1e20\ny^2 - y + 1", /no root near the start/],
    ["var x = 1e17\nsin(x) + 2", /no root near the start/],
    ["var x = 1.5707963267948966\ntan(x) = 1", /no root near the start/],
  ];
  for (const [text, reason] of cases) assert.match(solve(text, newton).reason ?? "", reason, text);
  assert.match(solve("var x = 9\nx^2 = 2", newton, { "max-iterations": 2 }).reason, /after step 2/);
});
