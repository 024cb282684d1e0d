import assert from "node:assert/strict";
import { Workspace } from "../../../tests/experiment/workspace.ts";

async function rowAt(digits) {
  using space = new Workspace(
    `problem: expm\ndigits: ${digits}\nwarmup: 0\n` +
      `inputs: [{ generator: helmert, n: 3 }]\nmethods: [auto]\n`,
  );
  await space.expect(0, "run", "spec.yaml");
  return space.rows()[0];
}

Deno.test("a row shows up to 1000 digits, and those of a double for a goal up to 17", async () => {
  const long = await rowAt(1000), short = await rowAt(17);
  assert(long.normwise_digits >= 1000 && long.normwise_digits < 1100, `${long.normwise_digits}`);
  assert(long.digits > 998 && long.digits <= 1000 && long.resolved_digits === long.digits);
  assert(long.max_radius > 0 && long.max_radius < 1e-320);
  assert(short.digits === 15.95 && short.normwise_digits <= 17 && short.max_radius > 1e-20);
});
