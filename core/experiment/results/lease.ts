/**
 * A lock for file systems without `flock`. It needs only that creating a file is exclusive, and no
 * agreement of clocks. The holder is whoever created the file `lease-N` with the highest N, and it
 * rewrites that file every beat. A lease is over when it says so, when its process is seen to be
 * gone, or when it has been watched for long without a beat.
 */
import { hostname } from "node:os";
import { join } from "node:path";
import process from "node:process";

/** How often the holder shows that it lives, and how long silence must last to mean that it died. */
const TIMING = { beatMs: 1000, patienceMs: 30_000 };

const OVER = "over";

/** It beats in a thread of its own, since the main one may compute for minutes. */
const HEART = `onmessage = ({ data: { path, holder, beatMs } }) => {
  let beats = 0;
  setInterval(() => {
    try {
      Deno.writeTextFileSync(path, holder + "\\n" + ++beats, { create: false });
    } catch {}
  }, beatMs);
};`;

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch { /* The caller knows what absence means. */ }
}

/** Where this process's id has a meaning. */
function machine(): string {
  return `${hostname()} ${attempt(() => Deno.readLinkSync("/proc/self/ns/pid")) ?? ""}`;
}

function numbersIn(folder: string): number[] {
  return [...Deno.readDirSync(folder)].flatMap(({ name }) => /^lease-(\d+)$/.exec(name)?.[1] ?? [])
    .map(Number);
}

function hasEnded(lease: string): boolean {
  const [where, pid] = lease.split("\n");
  if (where !== machine() || !(Number(pid) > 0)) return false;
  try {
    return !process.kill(Number(pid), 0);
  } catch (error) {
    return (error as { code?: string }).code === "ESRCH";
  }
}

async function isOver(path: string, { beatMs, patienceMs }: typeof TIMING): Promise<boolean> {
  const read = (): string => attempt(() => Deno.readTextFileSync(path)) ?? "";
  const first = read();
  for (let waited = 0; waited < patienceMs; waited += beatMs) {
    const lease = read();
    if (attempt(() => Deno.statSync(`${path}.${OVER}`)) || hasEnded(lease)) return true;
    if (lease !== first) return false;
    await new Promise((resolve) => setTimeout(resolve, beatMs));
  }
  return true;
}

/** Takes the lease in a folder. Undefined if another process has it. */
export async function takeLease(folder: string, timing = TIMING): Promise<Disposable | undefined> {
  const pathOf = (n: number): string => join(folder, `lease-${n}`);
  const earlier = numbersIn(folder), last = Math.max(0, ...earlier);
  if (last > 0 && !await isOver(pathOf(last), timing)) return;
  const path = pathOf(last + 1), holder = `${machine()}\n${Deno.pid}`;
  try {
    Deno.writeTextFileSync(path, holder, { createNew: true });
  } catch (error) {
    if (error instanceof Deno.errors.AlreadyExists) return;
    throw error;
  }
  if (Math.max(...numbersIn(folder)) !== last + 1) return;
  for (const old of earlier.flatMap((n) => [pathOf(n), `${pathOf(n)}.${OVER}`])) {
    attempt(() => Deno.removeSync(old));
  }
  const heart = new Worker(`data:text/javascript,${encodeURIComponent(HEART)}`, { type: "module" });
  heart.postMessage({ path, holder, beatMs: timing.beatMs });
  const end = (): void => {
    removeEventListener("unload", end);
    heart.terminate();
    attempt(() => Deno.writeTextFileSync(`${path}.${OVER}`, ""));
  };
  addEventListener("unload", end);
  return { [Symbol.dispose]: end };
}
