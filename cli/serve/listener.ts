/**
 * The thread that reads the requests of `verimat serve`. It posts each frame, and at last the exit
 * status. The input ends when the client does, even by SIGKILL, and this thread then ends the
 * process, since the main one hears nothing while it computes.
 */
import { warn } from "../output.ts";
import { readFrame } from "./frame.ts";

/** Time for an idle process to leave by itself, and for each signal to work. */
const GRACE_MS = 200;

const port = self as unknown as Pick<Worker, "postMessage">;
const next = (): ReturnType<typeof readFrame> => readFrame((into) => Deno.stdin.readSync(into));

let frame = next();
for (; typeof frame !== "string"; frame = next()) port.postMessage(frame, [frame.doubles.buffer]);
if (frame === "foreign") warn("verimat: serve takes only the frames of its own clients");
port.postMessage(frame === "end" ? 0 : 2);
// A client may have left SIGTERM blocked. SIGKILL comes last, since it is blamed on memory.
for (const signal of ["SIGTERM", "SIGKILL"] as const) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, GRACE_MS);
  Deno.kill(Deno.pid, signal);
}
