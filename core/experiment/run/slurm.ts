/** Hands the shards of a run to Slurm: one job array, and a merge that waits for it. */
import { join } from "node:path";
import { InputError } from "../../errors.ts";

/** What to submit. All paths are absolute. */
export interface Submission {
  /** The command that stands for `verimat`. */
  readonly verimat: readonly string[];
  /** The arguments of `verimat run`, without `--shard` and `--out`. */
  readonly run: readonly string[];
  /** Further flags of `verimat merge`. */
  readonly merge: readonly string[];
  readonly folder: string;
  readonly shards: number;
  /** Further options for `sbatch`, such as a partition. */
  readonly options: readonly string[];
}

function quoted(words: readonly string[]): string {
  return words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
}

async function sbatch(options: readonly string[], command: string): Promise<string> {
  let process: Deno.ChildProcess;
  try {
    const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    process = new Deno.Command("sbatch", { args: ["--parsable", ...options], ...pipes }).spawn();
  } catch {
    throw new InputError("Cannot use --slurm: sbatch is not on the PATH");
  }
  await new Blob([`#!/bin/sh\nexec ${command}\n`]).stream().pipeTo(process.stdin)
    .catch(() => {/* An sbatch that refuses its options does not read the script. */});
  const { success, stdout, stderr } = await process.output(), decoder = new TextDecoder();
  const id = /^\d+/m.exec(decoder.decode(stdout))?.[0];
  if (success && id) return id;
  throw new InputError(`Slurm refused the job: ${decoder.decode(stderr).trim()}`);
}

/** Submits the jobs and returns their ids. Shards and logs go to `shards/` inside the folder. */
export async function submit(job: Submission): Promise<{ array: string; merge: string }> {
  const { verimat, run, folder, shards, options } = job, parts = join(folder, "shards");
  Deno.mkdirSync(parts, { recursive: true });
  const log = (name: string): string => `--output=${join(parts.replaceAll("%", "%%"), name)}`;
  const task = '"$SLURM_ARRAY_TASK_ID"';
  const array = await sbatch(
    ["--job-name=verimat", `--array=1-${shards}`, log("%a.log"), ...options],
    `${quoted([...verimat, "run", ...run])} --shard ${task}/${shards} ` +
      `--out ${quoted([parts])}/${task}`,
  );
  const folders = Array.from({ length: shards }, (_, i) => join(parts, String(i + 1)));
  // After any ending: a shard with an unsound row exits 1, and the merge names what is missing.
  const merge = await sbatch(
    ["--job-name=verimat-merge", `--dependency=afterany:${array}`, log("merge.log"), ...options],
    quoted([...verimat, "merge", ...folders, "--out", folder, ...job.merge]),
  );
  return { array, merge };
}
