import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { formatRows } from "../core/report/table/csv.ts";
import { Workspace } from "../tests/experiment/workspace.ts";

const baseline = fileURLToPath(new URL("../tests/experiment/baseline/", import.meta.url));

Deno.test("no proof or digit of the committed baseline is lost", async () => {
  using space = new Workspace();
  await space.expect(0, "run", `${baseline}spec.yaml`, "--out", "now");
  const { out } = await space.expect(0, "compare", baseline, "now", "--ignore-time");
  assert.match(out, /Cells compared: 30\. Regressions: none/);

  const [first, ...rest] = space.rows("now");
  space.write("worse.csv", formatRows([{ ...first, digits: first.digits - 1 }, ...rest]));
  const worse = await space.expect(1, "compare", baseline, "worse.csv", "--ignore-time");
  assert.match(worse.out, /^auto on helmert n=8.*: lost digits/);
});
