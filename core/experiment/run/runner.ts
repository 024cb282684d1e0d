/** Runs the cells of a plan that a store does not hold yet. */
import { auditKey, collectRows, isFinished, type Measured } from "../results/collect.ts";
import type { FullRow } from "../results/row.ts";
import type { Measurement, Store } from "../results/store.ts";
import type { Cell, Plan, Task } from "../spec/plan.ts";
import type { Spec } from "../spec/spec_schema.ts";
import { Lane, type Workshop } from "./lane.ts";
import { piecesOf, type Shard, shardOf } from "./shard.ts";

/** How to run a plan. */
export interface RunSettings extends Omit<Workshop, "spec" | "stale"> {
  readonly shard: Shard;
  /** Whether to recompute what the store holds. */
  readonly force: boolean;
}

/** Whether running the cell now would be doing the same thing again. */
function isCurrent({ cell, measurement }: Measured, spec: Spec, backend: string): boolean {
  const { stamp, row, maxN, timeout = Infinity, crashed }: Measurement = measurement;
  const exceeded = (row.n ?? 0) > (cell.maxN ?? Infinity) ? cell.maxN : undefined;
  return stamp === cell.stamp && row.backend === backend && maxN === exceeded &&
    timeout >= spec.timeout && !crashed;
}

function measuredIn(store: Store, cells: readonly Cell[]): Measured[] {
  return cells.flatMap((cell) => {
    const measurement = store.cell(cell.id);
    return measurement ? [{ cell, measurement }] : [];
  });
}

function staleCells({ cells }: Task, spec: Spec, settings: RunSettings): Cell[] {
  const { store, force, conditions: { backend } } = settings;
  const current = force ? [] : measuredIn(store, cells).filter((x) => isCurrent(x, spec, backend));
  const audited = current.length === cells.length && store.audit(auditKey(current));
  // A new audit needs every result, so one whose matrix was dropped is computed again.
  const usable = current.filter(({ measurement: { value } }) =>
    audited || !value || store.sizeOf(value) > 0
  );
  const kept = new Set(usable.map(({ cell }) => cell));
  return cells.filter((cell) => !kept.has(cell));
}

/** One run of a plan, or of a shard of it. */
export class Runner {
  /** How many cells the run has. */
  readonly total: number;
  /** How many of them the store holds already. */
  readonly reused: number;
  readonly #shares: Task[];
  readonly #lanes: Lane[];
  #stopped = false;

  constructor(private readonly plan: Plan, private readonly settings: RunSettings) {
    const { spec } = plan, { store, conditions } = settings;
    this.#shares = shardOf(plan.tasks, settings.shard);
    const stale = new Set(this.#shares.flatMap((task) => staleCells(task, spec, settings)));
    const cells = this.#shares.flatMap((task) => task.cells);
    this.total = cells.length;
    this.reused =
      cells.filter((cell) => !stale.has(cell) && isFinished(store.cell(cell.id)!, spec.repeats))
        .length;
    const shop = { ...settings, spec, stale };
    this.#lanes = Array.from({ length: conditions.jobs }, () => new Lane(shop));
  }

  /** The audited rows, in the order of the spec. No child outlives the call. */
  async run(): Promise<FullRow[]> {
    const { plan, settings: { store } } = this;
    const shares = this.#shares.filter(({ cells }) => cells.length > 0);
    const queue = [...piecesOf(shares, this.#lanes.length)];
    const states = new Map(
      this.#shares.map((
        { input, cells },
        i,
      ) => [input, { task: plan.tasks[i], cells, open: cells.length, rows: [] as FullRow[] }]),
    );
    const work = async (lane: Lane): Promise<void> => {
      for (let piece; (piece = queue.shift());) {
        await lane.measure(piece);
        if (this.#stopped) return;
        const state = states.get(piece.input)!, { task, cells } = state;
        state.open -= piece.cells.length;
        if (!state.open) {
          state.rows = collectRows({ plan, task }, measuredIn(store, cells), [store]);
        }
      }
    };
    try {
      await Promise.all(this.#lanes.map(work));
    } finally {
      await this.stop();
    }
    return [...states.values()].flatMap(({ rows }) => rows);
  }

  /** Ends the children at once. */
  async stop(): Promise<void> {
    this.#stopped = true;
    await Promise.all(this.#lanes.map((lane) => lane.stop()));
  }
}
