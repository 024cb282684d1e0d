/** What the kernel asks of the runtime. Each of these is absent somewhere, and none may prompt. */
import { InputError } from "../errors.ts";

/** The part of a worker thread that the pool uses. */
export interface Thread {
  unref(): void;
  on(event: "error", listener: () => void): void;
}

/** A function of a native library, described as for `Deno.dlopen`. */
export interface NativeDefinition {
  readonly parameters: readonly string[];
  readonly result: string;
}

/** The functions of a native library. */
export type NativeSymbols<D> = { readonly [K in keyof D]: (...values: unknown[]) => number };

interface Host {
  Deno?: {
    env: { get(name: string): string | undefined };
    permissions: { querySync(descriptor: object): { state: string } };
    build: { os: string };
    dlopen(path: string, definitions: object): { symbols: unknown };
  };
  process?: { env?: Record<string, string | undefined>; getBuiltinModule?(name: string): unknown };
  navigator?: { hardwareConcurrency?: number };
}

const host = globalThis as unknown as Host;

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
  const cores = (): number | undefined =>
    (host.process?.getBuiltinModule?.("node:os") as { availableParallelism(): number } | undefined)
      ?.availableParallelism();
  return requestedThreads() ?? Math.min(16, host.navigator?.hardwareConcurrency ?? cores() ?? 1);
}

/** Starts a thread that does not keep the process alive. False where there are no threads. */
export function startThread(source: string, workerData: unknown): boolean {
  try {
    const { Worker } = host.process?.getBuiltinModule?.("node:worker_threads") as {
      Worker: new (source: string, options: object) => Thread;
    };
    const thread = new Worker(source, { eval: true, workerData });
    // A thread that fails to start takes no task, so the others do its share.
    thread.on("error", () => {});
    thread.unref();
    return true;
  } catch {
    return false;
  }
}

/** The operating system, if native libraries may be loaded. */
export function nativePlatform(): string | undefined {
  const granted = host.Deno?.permissions.querySync({ name: "ffi" }).state === "granted";
  return granted ? host.Deno?.build.os : undefined;
}

/** Functions of a native library, or null if it or one of them is missing. */
export function openLibrary<D extends Record<string, NativeDefinition>>(
  path: string,
  definitions: D,
): NativeSymbols<D> | null {
  try {
    return host.Deno!.dlopen(path, definitions).symbols as NativeSymbols<D>;
  } catch {
    return null;
  }
}
