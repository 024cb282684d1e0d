/** Makes the rows of an input from what stores hold. A run and a merge both end here. */
import { InputError } from "../../errors.ts";
import { hashData } from "../spec/hash.ts";
import { type Cell, type Plan, plannedRow, type Task } from "../spec/plan.ts";
import { audit } from "./audit.ts";
import { cellName, type FullRow } from "./row.ts";
import { median, rounded } from "./statistics.ts";
import type { AuditFindings, Measurement, Store } from "./store.ts";
import { readValue } from "./values.ts";

/** A cell with its measurement. */
export interface Measured {
  readonly cell: Cell;
  readonly measurement: Measurement;
}

/** Whether a cell has all the timed runs that it will get. */
export function isFinished({ row, times }: Measurement, repeats: number): boolean {
  return times.length >= repeats || !["verified", "approximate", "failed"].includes(row.status!);
}

/** The key under which the audit of these results is stored. */
export function auditKey(measured: readonly Measured[]): string {
  return hashData(
    measured.flatMap(({ cell, measurement: { value, row } }) =>
      value ? [[value, row.claims, cell.stamp, cell.label, cell.reference]] : []
    ),
  );
}

/** The stored audit of the results, or a new one. It is left in the first store. */
function findingsOf(
  { plan, task }: { plan: Plan; task: Task },
  measured: readonly Measured[],
  stores: readonly Store[],
): AuditFindings {
  const key = auditKey(measured);
  const findings = stores.map((store) => store.audit(key)).find(Boolean) ?? audit(
    measured.flatMap(({ cell, measurement: { value: name, row } }) => {
      if (!name) return [];
      const value = stores.map((store) => readValue(store.values, name)).find(Boolean);
      if (value) return [{ ...value, cell, row }];
      stores[0].drop(name);
      const what = cellName(plannedRow(plan.spec, task.input, cell));
      throw new InputError(`The saved result of ${what} is lost or damaged: run it again`);
    }),
    plan,
  );
  if (!stores[0].audit(key)) stores[0].add({ audit: key, findings });
  return findings;
}

/** The audited rows of those of a task's cells that were measured. */
export function collectRows(
  { plan, task }: { plan: Plan; task: Task },
  measured: readonly Measured[],
  stores: readonly Store[],
): FullRow[] {
  const findings = findingsOf({ plan, task }, measured, stores);
  if (measured.length === task.cells.length) {
    stores[0].release(measured.flatMap(({ measurement }) => measurement.value ?? []));
  }
  return measured.map(({ cell, measurement }) => {
    const times = measurement.times.slice(0, plan.spec.repeats);
    return {
      ...plannedRow(plan.spec, task.input, cell),
      ...measurement.row,
      ...times.length > 0 && {
        seconds: rounded(median(times)),
        seconds_min: rounded(Math.min(...times)),
        seconds_max: rounded(Math.max(...times)),
        repeats: times.length,
      },
      ...findings[cell.id],
    };
  });
}
