import assert from "node:assert/strict";
import { controlGroupBytes, unmappedBytes } from "./limits.ts";

const system = (files) => (path) => files[path] ?? "";

Deno.test("a control group's limit may be set anywhere above the process, in either version", () => {
  const second = {
    "/proc/self/cgroup": "0::/slurm/job_7/step_0\n",
    "/sys/fs/cgroup/slurm/job_7/step_0/memory.max": "max\n",
    "/sys/fs/cgroup/slurm/job_7/memory.max": "2000\n",
    "/sys/fs/cgroup/slurm/memory.max": "9000\n",
  };
  const container = {
    "/proc/self/cgroup": "5:cpu,cpuacct:/other\n4:memory:/docker/abc\n0::/\n",
    "/sys/fs/cgroup/memory/memory.limit_in_bytes": "512\n",
    "/sys/fs/cgroup/memory/other/memory.limit_in_bytes": "1\n",
  };
  assert.deepEqual([second, container, {}].map(system).map(controlGroupBytes), [
    2000,
    512,
    Infinity,
  ]);
});

Deno.test("ulimit leaves what is not mapped yet", () => {
  const files = {
    "/proc/self/limits":
      "Max data size  unlimited  unlimited  bytes\nMax address space  5000  9000",
    "/proc/self/status": "VmSize:\t   4 kB\nVmData:\t   1 kB\n",
  };
  assert.deepEqual([files, {}].map(system).map(unmappedBytes), [904, Infinity]);
});
