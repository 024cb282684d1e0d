/** Divides a grid among machines or processes. */
import { InputError } from "../../errors.ts";
import type { Task } from "../spec/plan.ts";

/** One of `count` parts, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Reads `I/N`. Throws `InputError`. */
export function parseShard(text: string): Shard {
  const [index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`Cannot use --shard ${text}: expected I/N with I from 1 to N`);
}

/**
 * The pieces of work for some workers. An input stays whole, so that it is made once and its
 * methods are timed side by side, unless that would leave a worker idle.
 */
export function piecesOf(tasks: readonly Task[], workers: number): readonly Task[] {
  if (tasks.length >= workers) return tasks;
  return tasks.flatMap(({ input, cells }) => cells.map((cell) => ({ input, cells: [cell] })));
}

/** A shard's part of each task, which may be no cells. It does not depend on the spec's order. */
export function shardOf(tasks: readonly Task[], { index, count }: Shard): Task[] {
  const keyed = piecesOf(tasks, count).map(({ cells }) => cells.map(({ id }) => id).sort());
  keyed.sort(([a], [b]) => a < b ? -1 : 1);
  const own = new Set(keyed.filter((_, i) => i % count === index - 1).flat());
  return tasks.map(({ input, cells }) => ({ input, cells: cells.filter(({ id }) => own.has(id)) }));
}
