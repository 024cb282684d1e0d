/** Runs a job in child processes under a watchdog, and goes on after a crash or a hang. */
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { End, Job, Start } from "./child.ts";

/** A case and how it ended. */
export type Result = Start & End & { readonly backend: string };

/** How to run a job. */
export interface Watch {
  readonly backend: string;
  /** The seconds of processor time after which a case has hung. */
  readonly limit: number;
  report(result: Result): void;
}

/** A case that uses no processor time, as in a deadlock, has hung after this many limits. */
const IDLE_FACTOR = 10;

/** A process's user and system time, or the clock's where there is no /proc. */
function processorSeconds(pid: number): number {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1)!.split(" ");
    return (Number(fields[11]) + Number(fields[12])) / 100;
  } catch {
    return performance.now() / 1000;
  }
}

/** Runs one child to its end. Returns what is left of the job if it died in a case. */
async function runChild(job: Job, { backend, limit, report }: Watch): Promise<Job | undefined> {
  const script = join(import.meta.dirname!, "child.ts");
  const child = spawn(Deno.execPath(), ["run", "-A", script, JSON.stringify(job)], {
    env: {
      VERIMAT_THREADS: "2",
      OPENBLAS_THREAD_TIMEOUT: "4",
      ...Deno.env.toObject(),
      VERIMAT_BACKEND: backend,
    },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = new Promise((resolve) =>
    child.on("close", (code, signal) => resolve(signal ?? code))
  );
  let running: Start | undefined, cases = job.cases, hung = false;
  let seen = { running, processor: 0, clock: 0 };
  const watchdog = setInterval(() => {
    const now = {
      running,
      processor: processorSeconds(child.pid!),
      clock: performance.now() / 1000,
    };
    if (!running || running !== seen.running) seen = now;
    hung ||= now.processor - seen.processor > limit || now.clock - seen.clock > IDLE_FACTOR * limit;
    if (hung) child.kill("SIGKILL");
  }, 250);
  for await (const line of createInterface({ input: child.stdout })) {
    const { start, end } = JSON.parse(line) as { start?: Start; end?: End };
    if (end) {
      report({ ...running!, ...end, backend });
      cases--;
    }
    running = start;
  }
  const status = await closed;
  clearInterval(watchdog);
  if (!running) {
    if (status === 0) return;
    throw new Error(`The ${backend} process ended with ${status} outside any case`);
  }
  const detail = hung ? `no answer within ${limit} s` : `the process ended with ${status}`;
  report({ ...running, backend, status: hung ? "hung" : "crashed", detail });
  return { ...job, seed: running.seed, skip: running.index + 1, cases: cases - 1 };
}

/** Runs a job to its end. */
export async function supervise(job: Job, watch: Watch): Promise<void> {
  for (let left: Job | undefined = job; left && left.cases > 0;) left = await runChild(left, watch);
}
