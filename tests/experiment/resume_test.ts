import assert from "node:assert/strict";
import { toySpec, until, Workspace } from "./workspace.ts";

const ignore = Deno.build.os === "windows";

function isRunning(pid) {
  try {
    Deno.kill(pid, "SIGCONT");
    // Without an init process that reaps it, as in a container, an orphan stays as a zombie.
    return Deno.build.os !== "linux" || !/\) Z/.test(Deno.readTextFileSync(`/proc/${pid}/stat`));
  } catch {
    return false;
  }
}

for (const [signal, status] of [["SIGINT", 130], ["SIGKILL", 137]]) {
  Deno.test(`after ${signal} no child is left and no row is lost`, { ignore }, async () => {
    using space = new Workspace(toySpec("auto, rough", { n: "[2, 3, 4]" }));
    space.write("hold", "");
    const { process, ended } = space.start(["run", "spec.yaml"]);
    await until(() => space.has("calls") && /auto 3 \d+\n/.test(space.read("calls")));
    const child = Number(space.read("calls").trim().split(" ").at(-1));
    assert.match((await space.expect(2, "run", "spec.yaml")).err, /Another run is using/);
    process.kill(signal);
    assert.equal((await ended).code, status);
    await until(() => !isRunning(child));
    assert.deepEqual(space.calls(), ["auto 2", "rough 2", "auto 3"]);
    Deno.removeSync(space.path("hold"));
    await space.expect(0, "run", "spec.yaml");
    assert.deepEqual(space.calls(), ["auto 3", "rough 3", "auto 4", "rough 4"]);
    assert.deepEqual(space.rows().map((row) => row.error ?? 0), [0, 1e-5, 0, 1e-5, 0, 1e-5]);
  });
}

Deno.test("a write that fails halfway stops the run, which resumes", { ignore }, async () => {
  const sizes = Array.from({ length: 30 }, (_, i) => 20 + i);
  using space = new Workspace(toySpec("auto", { n: `[${sizes}]` }));
  // Files may have 28 blocks of 512 bytes: enough for the plan, but not for the journal.
  const limit = "trap '' XFSZ; ulimit -f 28";
  const { code, err } = await space.start(["run", "spec.yaml"], limit).ended;
  assert.equal(code, 2, err);
  assert.match(err, /Cannot write .*journal[^]*resumes/);
  const before = space.calls();
  await space.expect(0, "run", "spec.yaml");
  const after = space.calls();
  assert.ok(before.length > 5 && before.length + after.length <= 31, `${before}; ${after}`);
  assert.deepEqual(space.rows().map(({ n, status }) => status === "verified" && n), sizes);
});
