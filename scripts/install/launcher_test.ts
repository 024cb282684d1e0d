import assert from "node:assert/strict";
import { addressObstacle, explainSignal, libraryObstacle } from "../../bin/obstacles.js";

Deno.test("the npm command names what keeps its runtime from starting", () => {
  const limits = (soft) =>
    `Max stack size  8 8 bytes\nMax address space  ${soft}  unlimited  bytes`;
  assert.match(addressObstacle(limits(2 ** 33)), /ulimit -v allows 8.0/);
  assert.match(libraryObstacle(undefined), /has musl/);
  assert.match(libraryObstacle("2.9"), /has glibc 2.9/);
  assert.match(explainSignal("SIGTRAP"), /memory/);
  const fine = [
    ...["unlimited", 2 ** 36].map(limits).map(addressObstacle),
    ...["2.27", "3.0"].map(libraryObstacle),
    explainSignal("SIGINT"),
  ];
  assert.deepEqual(fine.filter(Boolean), []);
});
