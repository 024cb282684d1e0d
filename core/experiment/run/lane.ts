/** Measures cells, one after another, in one child process at a time. */
import { InputError } from "../../errors.ts";
import { ProgramFault, Session } from "../program/session.ts";
import { isFinished } from "../results/collect.ts";
import { type FullRow, type Row, succeeded } from "../results/row.ts";
import type { Measurement, Store } from "../results/store.ts";
import type { Cell, Task } from "../spec/plan.ts";
import type { PlannedInput } from "../spec/plan_inputs.ts";
import type { Spec } from "../spec/spec_schema.ts";
import { Fault } from "./channel.ts";
import { Child, type Launch } from "./child.ts";

/** Starting a child and making an input are not a method's doing, and get at least this long. */
const PREPARATION_SECONDS = 120;

/** What the lanes of one run share. */
export interface Workshop {
  readonly spec: Spec;
  readonly store: Store;
  readonly launch: Launch;
  /** The columns that tell the conditions of every measurement. */
  readonly conditions: Required<Pick<Row, "jobs" | "backend">>;
  /** The cells whose stored measurement, if any, cannot be used. Each leaves when it is redone. */
  readonly stale: Set<Cell>;
  /** Called before each run, and with `finished` after a cell's last. */
  progress(event: { input: PlannedInput; cell: Cell; finished: boolean }): void;
}

/** A sequence of child processes, each kept until it fails, and likewise of each program. */
export class Lane {
  #child?: Child;
  #held?: { input: PlannedInput; n: number };
  /** The cells that the child has run on the input that it holds. */
  readonly #warm = new Set<Cell>();
  readonly #sessions = new Map<string, Session>();
  #stopped = false;

  constructor(private readonly shop: Workshop) {}

  /** Ends the child and the programs. What `measure` has under way is dropped. */
  async stop(): Promise<void> {
    this.#stopped = true;
    await Promise.all([this.#discard(), ...[...this.#sessions.values()].map((x) => x.stop())]);
  }

  async #discard(): Promise<void> {
    const child = this.#child;
    this.#child = this.#held = undefined;
    await child?.stop();
  }

  /** Has a child hold the input, and returns its size. */
  async #hold(input: PlannedInput): Promise<number> {
    const { launch, spec } = this.shop, seconds = Math.max(spec.timeout, PREPARATION_SECONDS);
    const child = this.#child ?? new Child(launch);
    if (!this.#child) {
      this.#child = child;
      await child.ask("setup", launch.setup, seconds).catch((error) => {
        throw this.#stopped ? error : new InputError(`Cannot start a child: ${error.message}`);
      });
    }
    if (this.#held?.input !== input) {
      this.#warm.clear();
      this.#held = { input, n: await child.ask("load", input.source, seconds) };
    }
    return this.#held.n;
  }

  /** The columns and marks of a fault. Anything else that was thrown is passed on. */
  async #recover(error: unknown, prefix = ""): Promise<Partial<Measurement> & { row: Row }> {
    if (!(error instanceof Fault) || this.#stopped) throw error;
    if (!(error instanceof ProgramFault)) await this.#discard();
    const row = { status: error.kind === "timeout" ? "timeout" : "error" };
    return {
      row: { ...row, reason: prefix + error.message },
      ...error.kind === "timeout" && { timeout: this.shop.spec.timeout },
      ...error.kind === "crash" && { crashed: true },
    };
  }

  #record(cell: Cell, parts: Partial<Measurement> & { row: FullRow }): void {
    const { store, conditions, stale } = this.shop;
    const row = { ...parts.row, ...conditions, program_version: this.#sessionOf(cell)?.version };
    store.add({ cell: { id: cell.id, stamp: cell.stamp, times: [], ...parts, row } });
    stale.delete(cell);
  }

  #sessionOf({ program }: Cell): Session | undefined {
    if (!program) return;
    const key = JSON.stringify(program.command);
    if (!this.#sessions.has(key)) {
      this.#sessions.set(key, new Session(program, this.shop.launch.echo));
    }
    return this.#sessions.get(key);
  }

  /** The child makes the request and reads the reply, since it holds the input. */
  async #runProgram(cell: Cell, session: Session): Promise<number> {
    const child = this.#child!, request = await child.ask("request", cell, PREPARATION_SECONDS);
    if (!request || this.#stopped) return 0;
    if (!session.running) this.#warm.delete(cell);
    const reply = await session.ask(request, this.shop.spec.timeout);
    return await child.ask("accept", reply, PREPARATION_SECONDS);
  }

  /** Runs a cell once: its seconds, or undefined for a run that served to warm up. */
  async #run(cell: Cell): Promise<number | undefined> {
    const { timeout, warmup } = this.shop.spec;
    const session = this.#sessionOf(cell);
    const seconds =
      await (session ? this.#runProgram(cell, session) : this.#child!.ask("run", cell, timeout));
    const cold = !this.#warm.has(cell);
    this.#warm.add(cell);
    return cold && seconds < warmup ? undefined : seconds;
  }

  async #first(cell: Cell, n: number): Promise<void> {
    const child = this.#child!, { timeout } = this.shop.spec, seconds = await this.#run(cell);
    const slack = Math.max(timeout, PREPARATION_SECONDS);
    const { row, value } = await child.ask("score", cell, slack);
    const times = seconds === undefined || row.status === "skipped" ? [] : [seconds];
    const judged = succeeded(row)
      ? await child.ask("judge", cell, timeout).then((row) => ({ row }), async (error) => {
        const fault = await this.#recover(error, "error and condition are unknown: ");
        return { ...fault, row: { reason: fault.row.reason } };
      })
      : { row: {} };
    this.#record(cell, { ...judged, row: { n, ...row, ...judged.row }, value, times });
  }

  /** One more run of a cell. A fault costs this cell's row and no other. */
  async #step(cell: Cell, n: number): Promise<void> {
    const { store, stale, conditions: { jobs } } = this.shop, { maxN } = cell;
    if (maxN !== undefined && n > maxN) {
      const reason = `n = ${n} is above the spec's max_n of ${maxN}`;
      return this.#record(cell, { row: { n, status: "skipped", reason }, maxN });
    }
    try {
      if (stale.has(cell)) return await this.#first(cell, n);
      const seconds = await this.#run(cell);
      if (seconds !== undefined) store.add({ timed: cell.id, seconds, jobs });
    } catch (error) {
      const fault = await this.#recover(error);
      this.#record(cell, { ...fault, row: { n, ...fault.row } });
    }
  }

  /** Finishes the cells in rounds, so that a drift in the machine's speed strikes all alike. */
  async measure({ input, cells }: Task): Promise<void> {
    const { store, spec, stale, progress } = this.shop;
    const isOpen = (cell: Cell): boolean =>
      stale.has(cell) || !isFinished(store.cell(cell.id)!, spec.repeats);
    const queue = cells.filter(isOpen);
    for (let cell; !this.#stopped && (cell = queue.shift());) {
      progress({ input, cell, finished: false });
      const n = await this.#hold(input).catch((error) => this.#recover(error, "no input: "));
      if (typeof n !== "number") {
        for (const lost of [cell, ...queue]) {
          this.#record(lost, n);
          progress({ input, cell: lost, finished: true });
        }
        return;
      }
      await this.#step(cell, n);
      if (isOpen(cell)) queue.push(cell);
      else progress({ input, cell, finished: true });
    }
  }
}
