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

Deno.test("--slurm submits shards and a merge that work as written", {
  ignore: Deno.build.os === "windows",
}, async () => {
  using space = new Workspace(toySpec("auto, rough", { n: "[2, 4]" }));
  space.write(
    "sbatch",
    `#!/bin/sh
echo "$@" >> options; cat > job
case "$*" in *--array=1-2*) tasks="1 2";; *) tasks=0;; esac
for i in $tasks; do SLURM_ARRAY_TASK_ID=$i sh job >&2; done
echo "41;cluster"`,
  );
  Deno.chmodSync(space.path("sbatch"), 0o755);
  const args = ["run", "spec.yaml", "--slurm", "2", "--sbatch", "time=5"];
  const { out, err } = await space.start(args, 'PATH="$PWD:$PATH"').ended;
  assert.match(out, /job array 41/, err);
  assert.match(
    space.read("options"),
    /--array=1-2.*--time=5\n.*--dependency=afterany:41.*--time=5/,
  );
  assert.deepEqual(space.rows().map((row) => row.error ?? 0), [0, 1e-5, 0, 1e-5]);
});
