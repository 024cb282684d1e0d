/** Two promises of `auto` on interval input. */
import assert from "node:assert/strict";
import type { Method } from "../core/plugin/define/types.ts";
import { maxRadius } from "../core/plugin/run/score.ts";
import { runMethod } from "../core/plugin/run/solve.ts";

/** What counts as much wider. */
const FACTOR = 2;

function width(method: Method, input: unknown): number {
  const { outcome } = runMethod(method, input);
  return outcome.status === "verified" ? maxRadius(outcome.value) : Infinity;
}

/** Asserts that each input, a subset of the one before, gives no much wider result. */
export function assertMonotone(auto: Method, inputs: readonly unknown[]): void {
  const widths = inputs.map((input) => width(auto, input));
  assert.ok(widths.at(-1)! < Infinity, "the narrowest input is not solved");
  widths.slice(1).forEach((each, i) => assert.ok(each <= FACTOR * widths[i], `widths ${widths}`));
}

/** Asserts that no other method's enclosure is much narrower. */
export function assertBest(auto: Method, others: readonly Method[], input: unknown): void {
  const own = width(auto, input);
  for (const other of others) assert.ok(own <= FACTOR * width(other, input), other.name);
}
