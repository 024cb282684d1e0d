import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { fromRows } from "../../../core/linalg/dense/matrix.ts";
import { verified } from "../../../core/plugin/define/outcome.ts";
import { prepareInput } from "../../../core/plugin/run/solve.ts";
import problem from "../../../plugins/nonlinear/problem.ts";
import { balls } from "../../../tests/bounds.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { solve } from "../../../tests/oracle/roots.ts";
import { encloseRoot } from "./enclose.ts";
import { fromUnits } from "./units.ts";

Deno.test("unknowns that are 2¹⁵⁰⁰ apart are proved, and the region leaves out the other roots", () => {
  const system = {
    variables: ["x", "y"],
    constants: { s: "x * 2^-900", t: "y * 2^600", u: "(s^2 - 9) * (1 + t^2)", v: "t^2 - 25" },
    equations: ["4*u - 0.6*v", "0.9*u + 4*v"],
    start: [3.1 * 2 ** 900, 4.9 * 2 ** -600],
  };
  assert.equal(
    encloseRoot(prepareInput(problem, { matrices: {}, object: system })).status,
    "failed",
  );
  const { value, region, claims } = solve(system), root = [3 * 2 ** 900, 5 * 2 ** -600];
  oracle.assertContains(value, oracle.exact(fromRows([root])));
  assert.deepEqual(claims, ["exists", "unique"]);
  root.forEach((x, i) => {
    assert.ok(value.radii()[i] <= 2e-16 * x);
    assert.ok(region.rad[i] > 1e-6 * x && region.rad[i] < 2 * x);
  });
});

Deno.test("a region that underflows in the units of x is dropped", () => {
  const region = balls([[1]], { rad: [[1.5 * 2 ** -74]] });
  const proof = verified(BallMatrix.exact(fromRows([[1]])), ["exists", "unique"], { region });
  assert.deepEqual(fromUnits(proof, Int32Array.of(-900)).region.rad[0], 1.5 * 2 ** -974);
  assert.deepEqual(fromUnits(proof, Int32Array.of(-1000)).claims, ["exists"]);
});

Deno.test("a region is dropped if the enclosure outgrows it by underflow", () => {
  const around = (radius) => balls([[1]], { rad: [[radius]] });
  const proof = verified(around(1.5 * 2 ** -74), ["exists", "unique"], {
    region: around(2 ** -73),
  });
  assert.deepEqual(fromUnits(proof, Int32Array.of(-900)).claims, ["exists", "unique"]);
  assert.deepEqual(fromUnits(proof, Int32Array.of(-1000)).claims, ["exists"]);
});
