/** `verimat serve`: the process that the Python and MATLAB packages keep between calls. */
import { VERSION } from "../core/version.ts";
import type { Call, Command } from "./command.ts";
import { complaintAndStatus } from "./complaint.ts";
import { moduleUrl } from "./lazy.ts";
import { warn, write } from "./output.ts";
import { type Frame, pack, unpack } from "./serve/frame.ts";
import { replyTo } from "./serve/reply.ts";

/** Raised with each change that a client of the last one would misread. */
const PROTOCOL = 1;
/** Memory is reused but never returned to the system, so a process that holds this much ends... */
const HEAVY_BYTES = 500e6;
/** ...this long after its last long call. A loop of large calls thus keeps one warm process. */
const LINGER_MS = 3000;
/** A call that is shorter cannot have needed that memory. */
const LONG_CALL_MS = 100;

function send(message: object): void {
  for (const part of pack(message)) write(Deno.stdout, part);
}

let retirement: ReturnType<typeof setTimeout> | undefined;

function considerRetiring(): void {
  clearTimeout(retirement);
  if (Deno.memoryUsage().rss > HEAVY_BYTES) retirement = setTimeout(() => Deno.exit(0), LINGER_MS);
}

async function handle(frame: Frame, call: Call): Promise<void> {
  const start = performance.now();
  try {
    send(await replyTo(unpack(frame), call));
  } catch (error) {
    const [complaint, status] = complaintAndStatus(error);
    send({ complaint, exit: status });
    // After a fault of its own, the state of this process is not to be trusted.
    if (status !== 2) Deno.exit(0);
  }
  if (performance.now() - start > LONG_CALL_MS) considerRetiring();
}

function run(call: Call): Promise<number> {
  if (Deno.stdin.isTerminal()) {
    warn("verimat: serve talks to the Python and MATLAB packages, not to a terminal");
    return Promise.resolve(2);
  }
  // What a plugin prints must not get among the frames.
  console.log = console.info = console.debug = console.error;
  const listener = new Worker(moduleUrl("cli/serve/listener"), { type: "module" });
  send({ protocol: PROTOCOL, version: VERSION });
  let queue = Promise.resolve();
  return new Promise((resolve) => {
    listener.onmessage = ({ data }: MessageEvent<Frame | number>): void => {
      queue = queue.then(() => typeof data === "number" ? resolve(data) : handle(data, call));
    };
  });
}

const serve: Command = {
  summary: "answer the Python and MATLAB packages, which start it themselves",
  usage: "",
  flags: [],
  run,
};
export default serve;
