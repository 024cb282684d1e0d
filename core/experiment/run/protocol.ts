/** What a run and its child processes say to each other: one line of JSON each way. */
import type { Request } from "../program/request.ts";
import type { FullRow } from "../results/row.ts";
import type { Cell } from "../spec/plan.ts";
import type { InputRecipe } from "../spec/recipe.ts";

/** Starts each reply on the child's standard output, which a plugin may print to as well. */
export const REPLY_MARK = "\u001everimat:";

/** What a child needs before its first input. */
export interface Setup {
  readonly plugins: readonly string[];
  readonly problem: string;
  readonly digits: number;
  readonly condition: boolean;
  /** The folder for results' matrices. */
  readonly values: string;
  readonly memoryMb?: number;
}

/** What was found out about a cell's result. */
export interface Scored {
  readonly row: FullRow;
  /** The name of its saved matrix. */
  readonly value?: string;
}

/** The requests. Each works on what the one above it left in the child. */
export interface Service {
  setup(setup: Setup): Promise<null>;
  /** Makes the input, and returns its size. */
  load(source: InputRecipe): Promise<number>;
  /** Runs a method once, and returns the seconds that it took. */
  run(cell: Cell): number;
  /** For a program, in place of `run`: what to ask it. Null if it cannot be given the input. */
  request(cell: Cell): Request | null;
  /** Takes a program's reply, and returns the seconds that it reports. */
  accept(reply: unknown): number;
  score(cell: Cell): Scored;
  /** The columns that take further computation: error and condition. */
  judge(cell: Cell): FullRow;
}

/** The answer to a request, or what it threw. A `fatal` fault is the run's, not the cell's. */
export type Reply = { readonly result: unknown } | {
  readonly thrown: string;
  readonly fatal: boolean;
};

/** The lines of a stream of text. */
export async function* lines(stream: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of stream) {
    const parts = decoder.decode(chunk, { stream: true }).split("\n");
    parts[0] = rest + parts[0];
    rest = parts.pop()!;
    yield* parts;
  }
  if (rest) yield rest;
}
