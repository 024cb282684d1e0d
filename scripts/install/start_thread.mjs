/** Checks that the installed package starts a thread, which a result alone would not show. */
import "verimat";
import { startThread } from "./node_modules/verimat/dist/core/kernel/host.js";

const flag = new Int32Array(new SharedArrayBuffer(4));
startThread(
  `const flag = require("node:worker_threads").workerData;
   Atomics.store(flag, 0, 1);
   Atomics.notify(flag, 0);`,
  flag,
);
if (Atomics.wait(flag, 0, 0, 20_000) === "timed-out") throw new Error("No thread has started");
