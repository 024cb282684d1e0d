import type { Command } from "./command.ts";
import { importModule } from "./lazy.ts";

const run: Command = {
  summary: "run the experiment of a YAML spec: results.csv, charts and report.html",
  usage: "[SPEC]",
  flags: [
    { name: "out", value: "DIR", summary: "where to write (default: out/ and the spec's name)" },
    { name: "force", summary: "recompute the rows that the folder holds already" },
    {
      name: "fresh",
      value: "NAME",
      summary: "as --force the first time; with the same NAME again, resume",
    },
    { name: "jobs", value: "N", summary: "run N cells at a time, which disturbs the timings" },
    { name: "dry-run", summary: "check the spec and list its cells, and the scripts of --slurm" },
    { name: "shard", value: "I/N", summary: "run part I of N, for `verimat merge`" },
    { name: "slurm", value: "N", summary: "submit N shards as a job array, and their merge" },
    {
      name: "sbatch",
      value: "NAME=VALUE",
      summary: "an sbatch option, such as time=60",
      repeat: true,
    },
    { name: "schema", summary: "print the JSON Schema of specs, for editors" },
  ],
  details: (): string =>
    `A spec:

  problem: expm
  repeats: 3
  inputs:
    - { generator: helmert, n: [50, 100, 200] }
    - { file: plant.mtx }
  methods: [auto, { name: contour, nodes: [21, 41] }]
  charts:
    - { x: n, y: digits }
    - { x: n, y: seconds, scale: log }

The same command resumes a run that was interrupted. The exit status is 1 if two enclosures
contradict each other. Plugins that a spec lists are code, and run with your permissions.`,
  async run(call): Promise<number> {
    const { runSpec } = await importModule<typeof import("./experiment/run_spec.ts")>(
      "cli/experiment/run_spec",
    );
    return await runSpec(call);
  },
};
export default run;
