/** Joins the folders of shards into the rows of one run. */
import { join } from "node:path";
import { InputError } from "../../errors.ts";
import { writeAtomic } from "../../formats/read/files.ts";
import { hashData } from "../spec/hash.ts";
import { type Cell, type Plan, plannedRow, type Task } from "../spec/plan.ts";
import { collectRows, isFinished, type Measured } from "./collect.ts";
import { readJournal } from "./journal.ts";
import type { Environment } from "./manifest.ts";
import { cellName, type FullRow } from "./row.ts";
import { cacheOf, Store } from "./store.ts";

/** How many faulty cells a message names. */
const NAMED = 50;

/** What a run leaves for a merge, which so needs neither the plugins nor the input files. */
export interface Origin {
  readonly plan: Plan;
  readonly environment: Environment;
}

/** One folder to merge. */
export interface Part extends Origin {
  readonly folder: string;
  readonly store: Store;
}

function planPath(folder: string): string {
  return join(cacheOf(folder), "plan-1.json");
}

/** Notes in a folder what is being run there. */
export function writeOrigin(folder: string, origin: Origin): void {
  writeAtomic(planPath(folder), JSON.stringify(origin));
}

/** Opens the folder of a run. Undefined if it is none. */
export function readPart(folder: string): Part | undefined {
  const [origin] = readJournal<Origin>(planPath(folder));
  return origin && { ...origin, folder, store: new Store(folder) };
}

function checkSameGrid(parts: readonly Part[]): void {
  const grid = ({ plan }: Part): string =>
    hashData(
      plan.spec.repeats,
      plan.tasks.flatMap(({ cells }) => cells.map(({ id, maxN }) => [id, maxN])).sort(),
    );
  const other = parts.find((part) => grid(part) !== grid(parts[0]));
  if (!other) return;
  throw new InputError(
    `Cannot merge ${parts[0].folder} and ${other.folder}: their specs conflict in inputs, ` +
      "methods, seed or repeats",
  );
}

/** The measurement that the parts agree on, or what is wrong. */
function agreed(
  cell: Cell,
  parts: readonly (Part & { stamps: Map<string, string> })[],
): Measured | string {
  const found = parts.flatMap(({ folder, store, stamps, plan }) => {
    const measurement = store.cell(cell.id);
    const valid = measurement && measurement.stamp === stamps.get(cell.id) &&
      isFinished(measurement, plan.spec.repeats);
    return valid ? [{ folder, measurement }] : [];
  });
  if (found.length === 0) return "missing";
  const alien = found.find(({ measurement }) => measurement.stamp !== cell.stamp);
  if (alien) {
    return `conflicting (code, files or settings differ in ${parts[0].folder} and ${alien.folder})`;
  }
  const [first, ...others] = found.map(({ folder, measurement: { row, value } }) => (
    { folder, result: hashData({ ...row, jobs: undefined, backend: undefined }, value) }
  ));
  const rival = others.find(({ result }) => result !== first.result);
  if (rival) return `conflicting (results differ in ${first.folder} and ${rival.folder})`;
  return { cell, measurement: found[0].measurement };
}

/** Every cell's measurement, by task. Throws `InputError` that names missing or conflicting cells. */
export function gather(parts: readonly Part[]): { task: Task; measured: Measured[] }[] {
  checkSameGrid(parts);
  const stamped = parts.map((part) => {
    const cells = part.plan.tasks.flatMap((task) => task.cells);
    return { ...part, stamps: new Map(cells.map(({ id, stamp }) => [id, stamp])) };
  });
  const { plan } = parts[0], faults: string[] = [];
  const gathered = plan.tasks.map((task) => ({
    task,
    measured: task.cells.flatMap((cell) => {
      const result = agreed(cell, stamped);
      if (typeof result !== "string") return [result];
      faults.push(`  ${result}: ${cellName(plannedRow(plan.spec, task.input, cell))}`);
      return [];
    }),
  }));
  if (faults.length === 0) return gathered;
  const rest = faults.length > NAMED ? [`  and ${faults.length - NAMED} more`] : [];
  const heading = `Cannot merge: cells are missing or conflicting (${faults.length} in all)`;
  throw new InputError([heading, ...faults.slice(0, NAMED), ...rest].join("\n"));
}

/** Audits what was gathered and copies it to `target`, where a later run can reuse it. */
export function mergeInto(
  target: Store,
  parts: readonly Part[],
  gathered: ReturnType<typeof gather>,
): FullRow[] {
  const stores = [target, ...parts.map(({ store }) => store)];
  return gathered.flatMap(({ task, measured }) => {
    for (const { measurement } of measured) target.add({ cell: measurement });
    return collectRows({ plan: parts[0].plan, task }, measured, stores);
  });
}
