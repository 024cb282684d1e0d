/** How much memory this process may hold. What cannot be read without a prompt sets no limit. */
import { InputError } from "../../core/errors.ts";
import { setting } from "../../core/kernel/host.ts";

/** A number of bytes, and what sets it. */
export interface Limit {
  readonly bytes: number;
  readonly origin: string;
}

/** The text of a system file, or "" if there is none. */
type Read = (path: string) => string;

/** Whether a permission is there without asking. */
export function isGranted(name: "read" | "run" | "sys"): boolean {
  return Deno.permissions.querySync({ name }).state === "granted";
}

function readIfAllowed(path: string): string {
  try {
    return isGranted("read") ? Deno.readTextFileSync(path) : "";
  } catch {
    return "";
  }
}

/** The least limit of the process's control group and those above it, in either version. */
export function controlGroupBytes(read: Read): number {
  let least = Infinity;
  for (const [, controllers, path] of read("/proc/self/cgroup").matchAll(/^\d+:(.*?):(.*)$/gm)) {
    if (controllers !== "" && !controllers.split(",").includes("memory")) continue;
    const [root, file] = controllers
      ? ["/sys/fs/cgroup/memory", "memory.limit_in_bytes"]
      : ["/sys/fs/cgroup", "memory.max"];
    const names = path.split("/").filter(Boolean);
    for (let depth = 0; depth <= names.length; depth++) {
      const text = read([root, ...names.slice(0, depth), file].join("/"));
      least = Math.min(least, parseInt(text) || Infinity);
    }
  }
  return least;
}

/** What `ulimit -v` and `ulimit -d` leave beyond what is mapped already. */
export function unmappedBytes(read: Read): number {
  const limits = read("/proc/self/limits"), status = read("/proc/self/status");
  const number = (label: string, text: string): number =>
    Number(new RegExp(`^${label}\\s+(\\d+)`, "m").exec(text)?.[1]);
  const left = [["Max address space", "VmSize:"], ["Max data size", "VmData:"]]
    .map(([limit, use]) => number(limit, limits) - 1024 * number(use, status));
  return Math.min(...left.filter(Number.isFinite));
}

function machineBytes(held: number): number {
  if (!isGranted("sys")) return Infinity;
  const { available, swapFree, total, swapTotal } = Deno.systemMemoryInfo();
  // Elsewhere the free memory says little, since the system compresses and grows its swap.
  return Deno.build.os === "linux" ? held + available + swapFree : total + swapTotal;
}

/** The limit that VERIMAT_MEMORY sets, if it is set. */
export function requestedLimit(): Limit | undefined {
  const text = setting("VERIMAT_MEMORY");
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text)) return { bytes: 1e6 * Number(text), origin: "VERIMAT_MEMORY" };
  throw new InputError(`VERIMAT_MEMORY is "${text}", expected a whole number of megabytes`);
}

/** The tightest limit of the system. */
export function systemLimit(): Limit {
  const held = Deno.memoryUsage().rss;
  return [
    { bytes: machineBytes(held), origin: "the machine's free memory" },
    { bytes: controlGroupBytes(readIfAllowed), origin: "the container or job" },
    { bytes: held + unmappedBytes(readIfAllowed), origin: "ulimit" },
  ].reduce((least, limit) => limit.bytes < least.bytes ? limit : least);
}

/** Bytes for a message. */
export function formatBytes(bytes: number): string {
  return bytes < 1e9 ? `${Math.round(bytes / 1e6)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
}

/** A limit for a message. */
export function formatLimit({ bytes, origin }: Limit): string {
  return `${origin} allows ${formatBytes(bytes)}`;
}
