import assert from "node:assert/strict";
import { Workspace } from "../../../tests/experiment/workspace.ts";
import { takeLease } from "./lease.ts";
import { lockFolder } from "./lock.ts";

Deno.test("without flock, a folder still has one holder at a time", async () => {
  using space = new Workspace();
  const { prototype } = Deno.FsFile, { tryLockSync } = prototype;
  prototype.tryLockSync = () => {
    throw new Error("Function not implemented (os error 38)");
  };
  try {
    {
      using _held = await lockFolder(space.folder);
      await assert.rejects(lockFolder(space.folder), /Another run is using/);
    }
    using _again = await lockFolder(space.folder);
    assert.ok(space.has("cache/lease-2") && !space.has("cache/lease-1"));
  } finally {
    prototype.tryLockSync = tryLockSync;
  }
});

Deno.test("of two that find a dead holder's lease, one gets it", async () => {
  using space = new Workspace();
  space.write("lease-7", "another node\n1");
  const timing = { beatMs: 10, patienceMs: 50 };
  const leases = await Promise.all([1, 2].map(() => takeLease(space.folder, timing)));
  assert.equal(leases.filter(Boolean).length, 1);
  const [machine] = space.read("lease-8").split("\n");
  leases.find(Boolean)[Symbol.dispose]();

  // A process of this machine is seen to be gone, so no patience is needed.
  const child = new Deno.Command(Deno.execPath(), { args: ["-V"], stdout: "null" }).spawn();
  await child.status;
  space.write("lease-9", `${machine}\n${child.pid}`);
  using lease = await takeLease(space.folder, { beatMs: 10, patienceMs: Infinity });
  assert.ok(lease && space.has("lease-10"));
});
