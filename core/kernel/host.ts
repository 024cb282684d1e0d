/** What the kernel asks of the runtime. Each of these is absent somewhere, and none may prompt. */
import { InputError } from "../errors.ts";

/** The part of a worker thread that the pool uses. */
interface Thread {
  unref(): void;
  on(event: "error", listener: () => void): void;
}

type CreateRequire = (url: string) => (name: string) => unknown;

interface Host {
  Deno?: {
    env: { get(name: string): string | undefined };
    permissions: { querySync(descriptor: object): { state: string } };
  };
  process?: { env?: Record<string, string | undefined>; getBuiltinModule?(name: string): unknown };
  navigator?: { hardwareConcurrency?: number };
}

/** More threads than this gain nothing on a product that fits in memory. */
const MOST_DEFAULT_THREADS = 16;

const host = globalThis as unknown as Host;
let createRequire: CreateRequire | undefined;

/** Hands over Node's module loader, which before Node 20.16 only a static import can reach. */
export function provideLoader(loader: CreateRequire): void {
  createRequire = loader;
}

/** A built-in module of Node or an installed package; undefined where there is none. */
export function nodeModule<T>(name: string): T | undefined {
  const builtin = (name: string): unknown => host.process?.getBuiltinModule?.(name);
  try {
    const found = builtin(name);
    if (found) return found as T;
    createRequire ??= (builtin("node:module") as { createRequire: CreateRequire }).createRequire;
    return createRequire(import.meta.url)(name) as T;
  } catch {
    return undefined;
  }
}

/** An environment variable, if it is set and may be read. */
export function setting(variable: string): string | undefined {
  if (!host.Deno) return host.process?.env?.[variable] || undefined;
  const { state } = host.Deno.permissions.querySync({ name: "env", variable });
  return state === "granted" ? host.Deno.env.get(variable) || undefined : undefined;
}

/** The number of threads that VERIMAT_THREADS asks for, if it is set. */
export function requestedThreads(): number | undefined {
  const text = setting("VERIMAT_THREADS");
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 256) return Number(text);
  throw new InputError(`VERIMAT_THREADS is "${text}", expected an integer from 1 to 256`);
}

/** The number of threads for a large product. */
export function threadCount(): number {
  const cores = (): number =>
    host.navigator?.hardwareConcurrency ??
      nodeModule<{ availableParallelism(): number }>("node:os")?.availableParallelism() ?? 1;
  return requestedThreads() ?? Math.min(MOST_DEFAULT_THREADS, cores());
}

/** Gives a script `require` also where Node runs it as a module (`--input-type=module`). */
function withRequire(source: string): string {
  return `((run) => typeof require === "function" ? run(require) : import("node:module").then(
    ({ createRequire }) => run(createRequire(process.execPath))))((require) => {${source}\n});`;
}

/**
 * Runs a CommonJS script on a thread that does not keep the process alive. False where there are
 * no threads.
 */
export function startThread(source: string, workerData: unknown): boolean {
  const threads = nodeModule<{ Worker: new (source: string, options: object) => Thread }>(
    "node:worker_threads",
  );
  if (!threads) return false;
  try {
    // A thread gets a copy of the environment by default, for which Deno would prompt.
    const mayCopy =
      (host.Deno?.permissions.querySync({ name: "env" }).state ?? "granted") === "granted";
    const options = { eval: true, workerData, ...!mayCopy && { env: {} } };
    const thread = new threads.Worker(withRequire(source), options);
    // A thread that fails to start takes no task, so the others do its share.
    thread.on("error", () => {});
    thread.unref();
    return true;
  } catch {
    return false;
  }
}
