/** `manifest.json`: how a folder's results came about. It holds no path or name of the machine. */
import { cpus } from "node:os";
import { backendName } from "../../kernel/native/backend.ts";
import { VERSION } from "../../version.ts";
import type { Plan } from "../spec/plan.ts";
import { type FullRow, STATUSES } from "./row.ts";
import { distinct } from "./statistics.ts";

/** The version of the stored formats: `manifest.json`, `results.csv` and `details.json`. */
export const FORMAT = 1;

/** Where and how cells were measured. */
export interface Environment {
  readonly runtime: string;
  readonly os: string;
  readonly cpu: string;
  readonly cores: number;
  readonly backend: string;
  /** `VERIMAT_THREADS`, if it was set. */
  readonly threads?: string;
  /** `I/N`, for a part of the grid. */
  readonly shard?: string;
}

/** The contents of `manifest.json`. */
export interface Manifest extends Environment {
  readonly format: number;
  readonly version: string;
  readonly date: string;
  readonly problem: string;
  readonly spec_name: string;
  /** The text of the spec. */
  readonly spec: string;
  /** Whether any row was timed while other cells ran on the same machine. */
  readonly contended: boolean;
  /** How many rows have each status. */
  readonly statuses: Readonly<Record<string, number>>;
  /** For each method that is a program, the versions that its rows were computed with. */
  readonly programs?: Readonly<Record<string, readonly string[]>>;
  /** The runs that a merge joined. The fields above are then the first one's. */
  readonly merged?: readonly Environment[];
  /** The names of the chart files, without extension. */
  readonly charts?: readonly string[];
}

/** This machine and runtime. */
export function currentEnvironment(): Environment {
  return {
    runtime: `Deno ${Deno.version.deno} (V8 ${Deno.version.v8})`,
    os: `${Deno.build.os} ${Deno.build.arch}`,
    cpu: cpus()[0]?.model.trim() ?? "unknown",
    cores: navigator.hardwareConcurrency,
    backend: backendName(),
    threads: Deno.env.get("VERIMAT_THREADS"),
  };
}

/** The manifest of a plan's rows. */
export function manifestOf(
  plan: Plan,
  rows: readonly FullRow[],
  environment: Environment,
): Manifest {
  const counts = STATUSES.map((name) => [name, rows.filter((row) => row.status === name).length]);
  const programs = [...Map.groupBy(rows.filter((row) => row.program_version), (row) => row.method)]
    .map(([name, own]) => [name, distinct(own.map((row) => row.program_version))]);
  return {
    format: FORMAT,
    version: VERSION,
    date: new Date().toISOString().replace(/\.\d+/, ""),
    problem: plan.spec.problem,
    ...environment,
    contended: rows.some(({ jobs = 1 }) => jobs > 1),
    statuses: Object.fromEntries(counts.filter(([, count]) => count)),
    ...programs.length > 0 && { programs: Object.fromEntries(programs) },
    spec_name: plan.specName,
    spec: plan.specText,
  };
}
