import assert from "node:assert/strict";
import { toySpec, Workspace } from "../tests/experiment/workspace.ts";

const unix = { ignore: Deno.build.os === "windows" };

/** A folder whose `sbatch` records its options and script, and then does `action`. */
function cluster(action) {
  const space = new Workspace(toySpec("auto, rough", { n: "[2, 4]" }));
  space.write(
    "sbatch",
    `#!/bin/sh
echo "$@" >> options
case "$*" in *--array=*) job=array;; *) job=merge;; esac
cat > $job
${action}
echo "41;cluster"`,
  );
  Deno.chmodSync(space.path("sbatch"), 0o755);
  const submit = (...flags) =>
    space.start(["run", "spec.yaml", "--slurm", "2", ...flags], 'PATH="$PWD:$PATH"').ended;
  return Object.assign(space, { submit });
}

Deno.test("--slurm submits shards and a merge that work as written", unix, async () => {
  using space = cluster(`[ $job = array ] && tasks="1 2" || tasks=0
for i in $tasks; do SLURM_ARRAY_TASK_ID=$i sh $job >&2; done`);
  const options = ["time=5", "dep=afterok:7", "array=%1"].map((option) => `--sbatch=${option}`);
  const { out, err } = await space.submit(...options);
  assert.match(out, /job array 41/, err);
  const [array, merge] = space.read("options").split("\n");
  assert.match(array, /--array=1-2%1 .*--time=5 --dep=afterok:7$/);
  assert.match(merge, /--dependency=afterany:41 .*merge.log --time=5$/);
  assert.deepEqual(space.rows().map((row) => row.error ?? 0), [0, 1e-5, 0, 1e-5]);
});

Deno.test(
  "a refused merge names the array, and a requeued shard is forced once",
  unix,
  async () => {
    using space = cluster(`[ $job = merge ] && { echo "too many jobs" >&2; exit 1; }
for attempt in 1 2; do SLURM_ARRAY_TASK_ID=1 sh array >&2; done`);
    await space.expect(0, "run", "spec.yaml", "--shard=1/2", "--out=out/spec/shards/1");
    const once = space.calls(), { code, err } = await space.submit("--force");
    assert.equal(code, 2);
    assert.match(err, /too many jobs\n.*array 41 is queued.*merge.sh.*scancel 41/);
    assert.deepEqual([once.length, space.calls()], [2, once]);
  },
);

Deno.test(
  "--dry-run shows both scripts, and shards that do not exist are refused",
  unix,
  async () => {
    using space = cluster("");
    const { out } = await space.submit("--dry-run");
    assert.match(out, /sbatch .*--array=1-2[^]*--shard "\$SLURM[^]*afterany:ARRAY_ID[^]* merge /);
    assert.match((await space.submit("--sbatch=array=0-1")).err, /shards from 1 to 2/);
    assert.ok(!space.has("options") && !space.has("out"));
  },
);
