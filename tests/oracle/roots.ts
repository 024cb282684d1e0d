/** What the tests of nonlinear systems share. */
import assert from "node:assert/strict";
import { entry } from "../../core/ball/matrix/shape.ts";
import type { Enclosure, Outcome } from "../../core/plugin/define/outcome.ts";
import type { Method } from "../../core/plugin/define/types.ts";
import { prepareInput, runMethod } from "../../core/plugin/run/solve.ts";
import type { System } from "../../engines/systems/system.ts";
import auto from "../../plugins/nonlinear/auto.ts";
import problem from "../../plugins/nonlinear/problem.ts";
import { fixed, liesBetween } from "./elementary.ts";

/** Runs a method on a system as the library takes it. */
export function solve(
  object: unknown,
  method: Method<System> = auto,
  params: Record<string, unknown> = {},
): Outcome {
  return runMethod(method, prepareInput(problem, { matrices: {}, object }), { params }).outcome;
}

/** p/q in the oracle's fixed point. */
export function ratio(p: number, q = 1): bigint {
  return fixed(p) / BigInt(q);
}

/** Asserts a proof whose enclosure holds the root, given in fixed point. */
export function assertRoot(outcome: Outcome, root: readonly bigint[]): Enclosure {
  assert.ok(outcome.status === "verified", outcome.status === "failed" ? outcome.reason : "");
  root.forEach((truth, i): void => {
    const { mid, rad } = entry(outcome.value, 0, i);
    assert.ok(liesBetween(truth, fixed(mid, -rad), fixed(mid, rad)), `${i}: ${mid} ± ${rad}`);
  });
  return outcome;
}

/** The largest radius: relative, or absolute where a component may be 0. */
export function relativeRadius({ value }: Enclosure): number {
  return value.radii().reduce((most, rad, i) => {
    const size = Math.abs(value.mid.re[i]);
    return Math.max(most, size > rad ? rad / size : rad);
  }, 0);
}
