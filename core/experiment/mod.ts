/** Experiments: their specs, their runs and their stored results. */
export { programOf } from "./program/program.ts";
export { type Candidate, checkProgram } from "./program/trial.ts";
export { hashModule, hashSources } from "./results/fingerprint.ts";
export { lockFolder } from "./results/lock.ts";
export { currentEnvironment, manifestOf } from "./results/manifest.ts";
export { writeOrigin } from "./results/merge.ts";
export { cellName, type FullRow } from "./results/row.ts";
export { Store } from "./results/store.ts";
export type { Workshop } from "./run/lane.ts";
export { Runner } from "./run/runner.ts";
export { parseShard, type Shard, shardOf } from "./run/shard.ts";
export { describeSubmission, type Submission, submit } from "./run/slurm.ts";
export { type Catalog, type Plan, planExperiment, plannedRow } from "./spec/plan.ts";
export { expand } from "./spec/grid.ts";
export { methodEntry } from "./spec/plan_methods.ts";
export { SpecFile } from "./spec/spec.ts";
export { type Spec, specJsonSchema } from "./spec/spec_schema.ts";
