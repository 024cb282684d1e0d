/** The work of a child process: it holds one input, and runs and scores methods on it. */
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { type Matrix, shapeOf } from "../../linalg/dense/matrix.ts";
import type { Outcome } from "../../plugin/define/outcome.ts";
import { formOf } from "../../plugin/define/outputs.ts";
import type { Given, Problem } from "../../plugin/define/types.ts";
import type { Registry } from "../../plugin/registry/registry.ts";
import { comparableExtras, declarationFault } from "../../plugin/run/declared.ts";
import { prepareInput, roundAndValidate, type Run, runMethod } from "../../plugin/run/solve.ts";
import { readReply, skippedRun } from "../program/reply.ts";
import { type Request, requestOf } from "../program/request.ts";
import { deviation, sharpness } from "../results/accuracy.ts";
import type { FullRow } from "../results/row.ts";
import { rounded } from "../results/statistics.ts";
import { type Value, writeValue } from "../results/values.ts";
import type { Cell } from "../spec/plan.ts";
import { checksum, type InputRecipe, loadRecipe } from "../spec/recipe.ts";
import type { Scored, Service, Setup } from "./protocol.ts";

/** A fault that would strike every cell alike, such as a full disk. */
export class Fatal extends Error {}

function midOf(outcome: Outcome): Matrix | undefined {
  if (outcome.status === "failed") return;
  return outcome.status === "verified" ? outcome.value.mid : outcome.value;
}

/** Serves the requests of one run. */
export class Bench implements Service {
  #setup!: Setup;
  #registry!: Registry;
  #problem!: Problem;
  #held!: { given: Given; input: unknown; checksum: string; auto?: Outcome };
  #last!: Run;
  #asked!: Request;

  constructor(private readonly loadRegistry: (plugins: readonly string[]) => Promise<Registry>) {}

  async setup(setup: Setup): Promise<null> {
    this.#setup = setup;
    this.#registry = await this.loadRegistry(setup.plugins);
    this.#problem = this.#registry.problem(setup.problem);
    return null;
  }

  async load(source: InputRecipe): Promise<number> {
    const given = await loadRecipe(this.#registry, this.#problem, source);
    this.#held = { given, input: prepareInput(this.#problem, given), checksum: checksum(given) };
    return this.#problem.size(this.#held.input);
  }

  #runMethod({ method, params }: Pick<Cell, "method" | "params">, digits: number): Run {
    const plugin = this.#registry.method(this.#problem.name, method);
    return runMethod(plugin, this.#held.input, { params, digits });
  }

  run(cell: Cell): number {
    this.#last = this.#runMethod(cell, this.#setup.digits);
    return this.#last.seconds;
  }

  request({ params }: Cell): Request | null {
    const request = requestOf(this.#problem, this.#held.given, params);
    if (typeof request !== "string") return this.#asked = request;
    this.#last = skippedRun(request);
    return null;
  }

  accept(reply: unknown): number {
    this.#last = readReply(reply, this.#problem, this.#asked);
    return this.#last.seconds;
  }

  #save(cell: Cell, value: Value): string {
    try {
      return writeValue(this.#setup.values, cell.id, value);
    } catch (error) {
      throw new Fatal((error as Error).message);
    }
  }

  #residual(x: Matrix): number | undefined {
    try {
      return rounded(this.#problem.residual?.(this.#held.input, x));
    } catch (error) {
      throw new Error(
        `the result, ${shapeOf(x)}, does not fit the equation: ${(error as Error).message}`,
      );
    }
  }

  score(cell: Cell): Scored {
    const { outcome, skipped } = this.#last, { given, input } = this.#held;
    if (checksum(given) !== this.#held.checksum) throw new Error("the method changed its input");
    const mid = midOf(outcome);
    const row: FullRow = {
      status: skipped ? "skipped" : outcome.status,
      iterations: outcome.iterations,
      history: outcome.history?.map((x) => rounded(x, 3) ?? null),
      residual: mid && this.#residual(mid),
      reason: outcome.status === "failed" ? outcome.reason : outcome.notes?.join(" ") || undefined,
    };
    if (outcome.status === "failed") return { row };
    const problem = this.#problem;
    const method = cell.program ? { problem } : this.#registry.method(problem.name, cell.method);
    const undeclared = declarationFault(method, given, outcome);
    if (outcome.status === "approximate") {
      if (undeclared) return { row: { ...row, status: "error", reason: undeclared } };
      if (cell.reference === "near") return { row };
      return { row, value: this.#save(cell, { value: BallMatrix.exact(outcome.value) }) };
    }
    const { value, claims, region, undecided } = outcome;
    const scored = { ...row, claims: claims.join(" "), ...sharpness(value, this.#setup.digits) };
    const reason = undeclared ?? this.#problem.refute?.(input, outcome);
    if (reason) return { row: { ...scored, status: "unsound", reason } };
    const names = comparableExtras(this.#problem.outputs).map(({ name }) => name);
    const extras = Object.fromEntries(
      Object.entries(outcome.extras ?? {}).filter(([name]) => names.includes(name)),
    );
    return { row: scored, value: this.#save(cell, { value, region, undecided, extras }) };
  }

  #reference({ reference }: Cell, x: Matrix): Outcome | undefined {
    if (this.#last.outcome.status !== "approximate") return;
    if (reference === "near") {
      return roundAndValidate(this.#problem.encloseNear!(this.#held.input, x));
    }
    if (reference !== "auto") return;
    return this.#held.auto ??= this.#runMethod({ method: "auto", params: {} }, 16).outcome;
  }

  judge(cell: Cell): FullRow {
    const x = midOf(this.#last.outcome)!, reference = this.#reference(cell, x);
    const solution = (reference && midOf(reference)) ?? x;
    const condition = this.#setup.condition
      ? this.#problem.condition?.(this.#held.input, solution)
      : undefined;
    return {
      condition: rounded(condition?.value),
      condition_kind: condition?.kind,
      condition_parts: condition?.parts &&
        Object.entries(condition.parts).map(([name, x]) => `${name}=${rounded(x) ?? x}`).join(" "),
      ...reference?.status === "verified" &&
        deviation(x, reference.value, formOf(this.#problem.outputs)),
      ...reference?.status === "failed" &&
        { reason: `no enclosure to measure the error against: ${reference.reason}` },
    };
  }
}
