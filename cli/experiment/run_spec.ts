/** The work of `verimat run`. */
import { join, parse, resolve } from "node:path";
import { InputError } from "../../core/errors.ts";
import {
  cellName,
  currentEnvironment,
  describeSubmission,
  type FullRow,
  lockFolder,
  manifestOf,
  parseShard,
  type Plan,
  planExperiment,
  plannedRow,
  Runner,
  type Shard,
  shardOf,
  SpecFile,
  specJsonSchema,
  Store,
  type Submission,
  submit,
  writeOrigin,
} from "../../core/experiment/mod.ts";
import { readText } from "../../core/formats/read/files.ts";
import { param } from "../../core/plugin/define/params.ts";
import { checkReplaceable } from "../../core/report/mod.ts";
import type { Call } from "../command.ts";
import { locatePlugin } from "../load_plugins.ts";
import { print, warn } from "../output.ts";
import { selfCommand } from "../self.ts";
import { loadCatalog } from "./catalog.ts";
import { finish } from "./finish.ts";
import { Progress } from "./progress.ts";

/** The checked flags. */
interface Choices {
  readonly folder: string;
  readonly shard: Shard;
  readonly jobs: number;
  readonly force: boolean;
  readonly fresh?: string;
}

const RESUME = "Finished rows are kept: the same command, without --force, resumes.";

function listCells({ spec, tasks }: Plan, shard: Shard): void {
  const rows = shardOf(tasks, shard).flatMap(({ input, cells }) =>
    cells.map((cell) => plannedRow(spec, input, cell))
  );
  print([...rows.map(cellName), `${rows.length} cells, repeats: ${spec.repeats}`].join("\n"));
}

function submissionOf(
  call: Call,
  shards: number,
  { folder, jobs, force, fresh }: Choices,
): Submission {
  const plugins = call.all("plugin").map((plugin) => `--plugin=${locatePlugin(plugin)}`);
  // A shard that Slurm requeues must keep what it has recomputed.
  const once = force ? crypto.randomUUID() : fresh;
  return {
    verimat: selfCommand(),
    run: [resolve(call.args[0]), `--jobs=${jobs}`, ...plugins, ...once ? [`--fresh=${once}`] : []],
    merge: once ? ["--force"] : [],
    folder: resolve(folder),
    shards,
    options: call.all("sbatch").map((option) => option.replace(/^-+/, "")),
  };
}

async function submitShards(submission: Submission, folder: string): Promise<void> {
  const { array, merge } = await submit(submission), { shards } = submission;
  print(`Submitted job array ${array} with ${shards} shards, and job ${merge} to merge them.`);
  print(`The results will be in ${folder}, the logs in ${join(folder, "shards")}.`);
}

/** Runs with a progress bar. On Ctrl-C or a request to terminate, ends the process. */
async function supervise(runner: Runner, progress: Progress): Promise<FullRow[]> {
  const stopped = Promise.withResolvers<number>();
  const signals = { SIGINT: 130, ...Deno.build.os !== "windows" && { SIGTERM: 143 } };
  const listeners = Object.entries(signals).map(([signal, status]) => (
    [signal as Deno.Signal, (): void => stopped.resolve(status)] as const
  ));
  for (const listener of listeners) Deno.addSignalListener(...listener);
  progress.start(runner.total, runner.reused);
  const result = await Promise.race([runner.run(), stopped.promise]).catch((error) => {
    throw error instanceof InputError ? new InputError(`${error.message}\n${RESUME}`) : error;
  }).finally(() => progress.stop());
  for (const listener of listeners) Deno.removeSignalListener(...listener);
  if (typeof result !== "number") return result;
  await runner.stop();
  warn(`Interrupted. ${RESUME}`);
  Deno.exit(result);
}

async function runHere(plan: Plan, plugins: string[], choices: Choices): Promise<number> {
  const { folder, shard, jobs, force, fresh } = choices, { spec } = plan;
  using _lock = await lockFolder(folder);
  const store = new Store(folder), progress = new Progress();
  if (fresh) store.startAfresh(fresh);
  const part = shard.count > 1 ? `${shard.index}/${shard.count}` : undefined;
  const environment = { ...currentEnvironment(), shard: part };
  writeOrigin(folder, { plan, environment });
  const { problem, digits, condition, memory_mb: memoryMb } = spec;
  const setup = { plugins, problem, digits, condition, memoryMb, values: resolve(store.values) };
  const runner = new Runner(plan, {
    store,
    shard,
    force,
    conditions: { jobs, backend: environment.backend },
    launch: { command: [...selfCommand(), "worker"], setup, echo: progress.echo },
    progress: progress.update,
  });
  print(
    `Cells:   ${runner.total} (${runner.reused} reused, ${runner.total - runner.reused} to run)`,
  );
  const rows = await supervise(runner, progress);
  return await finish(
    folder,
    { rows, manifest: manifestOf(plan, rows, environment) },
    spec,
  );
}

/** Checks the flags and the spec, then lists, submits or runs the cells. */
export async function runSpec(call: Call): Promise<number> {
  if (call.has("schema")) {
    print(specJsonSchema());
    return 0;
  }
  const [path] = call.args,
    shards = call.checked("slurm", param.integer(0, "", { min: 1, max: 1e4 }));
  if (path === undefined) throw new InputError("Cannot run: name a spec, as in run study.yaml");
  if (shards && call.has("shard")) throw new InputError("Cannot use both --slurm and --shard");
  if (!shards && call.has("sbatch")) throw new InputError("Cannot use --sbatch without --slurm");
  const shard = parseShard(call.text("shard") ?? "1/1");
  const name = parse(path).name + (shard.count > 1 ? `-${shard.index}-of-${shard.count}` : "");
  const choices = {
    folder: call.text("out") || join("out", name),
    shard,
    jobs: call.checked("jobs", param.integer(1, "", { min: 1, max: 1024 })),
    force: call.has("force"),
    fresh: call.text("fresh"),
  };
  const file = new SpecFile(path, readText(path)), notes = new Set<string>();
  const catalog = await loadCatalog(file, call.all("plugin"));
  const plan = await planExperiment(file, catalog, (note) => notes.add(note));
  for (const note of notes) warn(note);
  const submission = shards ? submissionOf(call, shards, choices) : undefined;
  if (call.has("dry-run")) {
    const commands = submission && describeSubmission(submission);
    listCells(plan, shard);
    if (commands) print(`\n${commands}`);
    return 0;
  }
  if (!choices.force && !choices.fresh) checkReplaceable(choices.folder, plan.spec.problem);
  if (!submission) return await runHere(plan, catalog.urls, choices);
  await submitShards(submission, choices.folder);
  return 0;
}
