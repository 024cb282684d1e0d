/** Hands the shards of a run to Slurm: one job array, and a merge that waits for it. */
import { join } from "node:path";
import { InputError } from "../../errors.ts";
import { writeAtomic } from "../../formats/read/files.ts";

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
  /** The user's options for `sbatch`, such as `partition=long`. */
  readonly options: readonly string[];
}

/** One call of `sbatch`. */
interface Job {
  readonly options: readonly string[];
  readonly script: string;
}

function quoted(words: readonly string[]): string {
  return words.map((word) =>
    /^[\w=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
  )
    .join(" ");
}

/** Whether an option has a name, which `sbatch` also takes abbreviated. */
function isNamed(option: string, name: string): boolean {
  const given = option.split("=")[0];
  return given.length >= 3 && name.startsWith(given);
}

/** The shards to run: all, or those that `array=` names. `array=%4` only limits how many at once. */
function indicesOf({ options, shards }: Submission): string {
  const option = options.findLast((option) => isNamed(option, "array")) ?? "array=";
  const [, list, limit = ""] = /^\w+=(\d+(?:[-,:]\d+)*)?(%\d+)?$/.exec(option) ?? [, "0"];
  const numbers = list?.split(/\D/).map(Number) ?? [];
  if (numbers.every((i) => i >= 1 && i <= shards)) return (list ?? `1-${shards}`) + limit;
  throw new InputError(
    `Cannot use --sbatch ${option}: expected shards from 1 to ${shards}, as in array=1-${shards}%4`,
  );
}

/** The two jobs. The user's `array` and `dependency` are about the shards alone. */
function jobsOf(submission: Submission): { array: Job; merge: (array: string) => Job } {
  const { verimat, run, folder, shards, options } = submission, parts = join(folder, "shards");
  const wrap = options.find((option) => isNamed(option, "wrap"));
  if (wrap) throw new InputError(`Cannot use --sbatch ${wrap}: it would replace the job's script`);
  const without = (...names: string[]): string[] =>
    options.filter((option) => !names.some((name) => isNamed(option, name))).map((x) => `--${x}`);
  const log = (name: string): string => `--output=${join(parts.replaceAll("%", "%%"), name)}`;
  const task = '"$SLURM_ARRAY_TASK_ID"';
  const folders = Array.from({ length: shards }, (_, i) => join(parts, String(i + 1)));
  const merge = [...verimat, "merge", ...folders, "--out", folder, ...submission.merge];
  return {
    array: {
      options: [
        "--job-name=verimat",
        `--array=${indicesOf(submission)}`,
        log("%a.log"),
        ...without("array"),
      ],
      script: `#!/bin/sh\nexec ${quoted([...verimat, "run", ...run])} --shard ${task}/${shards} ` +
        `--out ${quoted([parts])}/${task}\n`,
    },
    // After any ending: a shard with an unsound row exits 1, and the merge names what is missing.
    merge: (array) => ({
      options: [
        "--job-name=verimat-merge",
        `--dependency=afterany:${array}`,
        log("merge.log"),
        ...without("array", "dependency"),
      ],
      script: `#!/bin/sh\nexec ${quoted(merge)}\n`,
    }),
  };
}

async function sbatch({ options, script }: Job): Promise<string> {
  // This variable would make an array of the merge.
  const { SBATCH_ARRAY_INX: _, ...env } = Deno.env.toObject();
  let process: Deno.ChildProcess;
  try {
    const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    const args = ["--parsable", ...options];
    process = new Deno.Command("sbatch", { args, env, clearEnv: true, ...pipes }).spawn();
  } catch {
    throw new InputError("Cannot use --slurm: sbatch is not on the PATH");
  }
  await new Blob([script]).stream().pipeTo(process.stdin)
    .catch(() => {/* An sbatch that refuses its options does not read the script. */});
  const { success, stdout, stderr } = await process.output(), decoder = new TextDecoder();
  const id = /^\d+/m.exec(decoder.decode(stdout))?.[0];
  if (success && id) return id;
  throw new InputError(`Slurm refused the job: ${decoder.decode(stderr).trim()}`);
}

/** What `submit` would do, as shell commands. */
export function describeSubmission(submission: Submission): string {
  const { array, merge } = jobsOf(submission);
  return [array, merge("ARRAY_ID")]
    .map(({ options, script }) => `sbatch --parsable ${quoted(options)} <<'END'\n${script}END`)
    .join("\n");
}

/** Submits the jobs and returns their ids. Shards and logs go to `shards/` inside the folder. */
export async function submit(submission: Submission): Promise<{ array: string; merge: string }> {
  const jobs = jobsOf(submission), script = join(submission.folder, "shards", "merge.sh");
  writeAtomic(script, jobs.merge("").script);
  const array = await sbatch(jobs.array);
  const merge = await sbatch(jobs.merge(array)).catch(({ message }) => {
    throw new InputError(
      `${message}\nThat was the merge. Job array ${array} is queued: when it has ended, run ` +
        `\`sh ${quoted([script])}\`, or cancel it with \`scancel ${array}\`.`,
    );
  });
  return { array, merge };
}
