import assert from "node:assert/strict";
import { toySpec, untimed, Workspace } from "../tests/experiment/workspace.ts";

Deno.test("merged shards have the rows and audits of one run", async () => {
  using space = new Workspace(toySpec("auto, liar, wide, rough"));
  await space.expect(1, "run", "spec.yaml");
  space.calls();
  // One cell a shard: only the merge can see that two enclosures contradict each other.
  const folders = ["1", "2", "3", "4"];
  for (const i of folders) await space.expect(0, "run", "spec.yaml", `--shard=${i}/4`, "--out", i);
  assert.deepEqual(space.calls().sort(), ["auto 2", "liar 2", "rough 2", "wide 2"]);
  await space.expect(1, "merge", ...folders, "--out", "all");
  assert.deepEqual(untimed(space.rows("all")), untimed(space.rows()));
  assert.equal(JSON.parse(space.read("all/manifest.json")).merged[3].shard, "4/4");
  await space.expect(1, "run", "spec.yaml", "--out", "all");
  assert.deepEqual(space.calls(), []);

  const [{ label }] = space.rows("2");
  const partial = await space.expect(2, "merge", "1", "3", "4", "--out", "some");
  assert.match(partial.err, new RegExp(`1 in all.*\n  missing: ${label} on column n=2`));
  space.write("shift.ts", "export const SHIFT = 0.25;");
  await space.expect(0, "run", "spec.yaml", "--shard=2/4", "--out", "2");
  const mixed = await space.expect(2, "merge", ...folders, "--out", "some");
  assert.match(mixed.err, new RegExp(`conflicting \\(code.*: ${label} on`));
  assert.ok(!space.has("some"));
});
