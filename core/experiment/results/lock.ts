/** Keeps two runs out of one folder. */
import { join } from "node:path";
import { InputError } from "../../errors.ts";
import { writeAtomic } from "../../formats/read/files.ts";
import { takeLease } from "./lease.ts";
import { cacheOf } from "./store.ts";

/** The system's lock, which it releases however the process ends, or a lease where there is none. */
async function take(cache: string): Promise<Disposable | undefined> {
  const file = Deno.openSync(join(cache, "lock"), { create: true, write: true });
  try {
    if (file.tryLockSync(true)) return file;
  } catch {
    file.close();
    return await takeLease(cache);
  }
  file.close();
}

/** Makes a run's folder and takes its lock. Throws `InputError` if another process has it. */
export async function lockFolder(folder: string): Promise<Disposable> {
  let lock: Disposable | undefined;
  try {
    Deno.mkdirSync(join(cacheOf(folder), "values"), { recursive: true });
    lock = await take(cacheOf(folder));
    if (lock) writeAtomic(join(cacheOf(folder), ".gitignore"), "*\n");
  } catch (error) {
    lock?.[Symbol.dispose]();
    if (error instanceof InputError) throw error;
    throw new InputError(`Cannot write to ${folder}: ${(error as Error).message.split(":")[0]}`);
  }
  if (lock) return lock;
  throw new InputError(`Another run is using ${folder}: wait for it, or choose another --out`);
}
