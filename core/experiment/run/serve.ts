/** The main loop of a child process. */
import type { Registry } from "../../plugin/registry/registry.ts";
import { Bench, Fatal } from "./workbench.ts";
import { lines, type Reply, REPLY_MARK, type Service, type Setup } from "./protocol.ts";

/** Runs on a thread of its own, since a method that is stuck blocks the main one. */
const WATCHDOG = `onmessage = ({ data: { parent, limit } }) => setInterval(() => {
  const greedy = Deno.memoryUsage().rss > limit * 2 ** 20;
  if (greedy) console.error("out of memory: the process holds more than " + limit + " MB");
  if (greedy || Deno.ppid !== parent) Deno.kill(Deno.pid, "SIGKILL");
}, 100);`;

/** Ends this process when its parent is gone, or when it holds too much memory. */
function watch(parent: number, memoryMb?: number): void {
  const limit = memoryMb ?? Math.floor(0.75 * Deno.systemMemoryInfo().total / 2 ** 20);
  const url = `data:text/javascript,${encodeURIComponent(WATCHDOG)}`;
  new Worker(url, { type: "module" }).postMessage({ parent, limit });
}

/** Answers the requests on standard input until it closes. */
export async function serve(
  loadRegistry: (plugins: readonly string[]) => Promise<Registry>,
): Promise<void> {
  // Ctrl-C reaches the whole process group. The parent decides what ends.
  Deno.addSignalListener("SIGINT", () => {});
  const bench = new Bench(loadRegistry), parent = Deno.ppid;
  const output = Deno.stdout.writable.getWriter(), encoder = new TextEncoder();
  for await (const line of lines(Deno.stdin.readable)) {
    const [request, argument] = JSON.parse(line) as [keyof Service, never];
    if (request === "setup") watch(parent, (argument as Setup).memoryMb);
    let reply: Reply;
    try {
      reply = { result: await bench[request](argument) };
    } catch (error) {
      const thrown = error instanceof Error ? error.message : String(error);
      reply = { thrown, fatal: error instanceof Fatal };
    }
    await output.write(encoder.encode(`${REPLY_MARK}${JSON.stringify(reply)}\n`));
  }
}
