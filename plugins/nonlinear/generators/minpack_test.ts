import assert from "node:assert/strict";
import { fixed } from "../../../tests/oracle/elementary.ts";
import { assertRoot, solve } from "../../../tests/oracle/roots.ts";
import minpack from "./minpack.ts";

const run = (system, n, factor) => solve(minpack.generate({ system, n, factor }).object);

/** The sizes of MINPACK's own test, and the root where it is the only one and known exactly. */
const SYSTEMS = [
  ["rosenbrock", [2], [1, 1]],
  ["freudenstein-roth", [2], [5, 4]],
  ["powell-badly-scaled", [2]],
  ["wood", [4]],
  ["helical-valley", [3], [1, 0, 0]],
  ["watson", [6, 9]],
  ["chebyquad", [5, 6, 7, 9]],
  ["brown-almost-linear", [10, 30, 40]],
  ["trigonometric", [10]],
  ["variably-dimensioned", [10], new Array(10).fill(1)],
  ["broyden-tridiagonal", [10]],
  ["broyden-banded", [10]],
];

for (const [system, sizes, root = []] of SYSTEMS) {
  Deno.test(`a root of ${system} is proved from 1, 10 and 100 times its start`, () => {
    for (const n of sizes) {
      for (const factor of [1, 10, 100]) {
        const { value, claims } = assertRoot(run(system, n, factor), root.map((x) => fixed(x)));
        assert.ok(claims.includes("unique"));
        assert.ok(Math.max(...value.radii()) <= 1e-15 * Math.max(1, ...value.mid.re.map(Math.abs)));
      }
    }
  });
}

Deno.test("a singular root and a system without a root fail, each with its reason", () => {
  assert.match(run("powell-singular", 4, 10).reason, /Jacobian is not proved nonsingular/);
  assert.match(solve("var x = 3\nx^2 + 1").reason, /neither a trust region nor continuation/);
});
