/** What the tests of the named methods for the exponential share. */
import assert from "node:assert/strict";
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import type { Matrix } from "../core/linalg/dense/matrix.ts";
import type { Method } from "../core/plugin/define/types.ts";
import { Registry } from "../core/plugin/registry/registry.ts";
import { runMethod } from "../core/plugin/run/solve.ts";
import named from "../plugins/expm/methods/mod.ts";
import { errorRatio, exact } from "./oracle/exact.ts";
import { exponential } from "./oracle/expm.ts";

/** The method of that name. */
export function methodNamed(name: string): Method {
  return new Registry(named).method("expm", name);
}

/** The enclosure that the method must find. */
export function enclose(name: string, a: Matrix | BallMatrix, params = {}): BallMatrix {
  const input = { a: a instanceof BallMatrix ? a : BallMatrix.exact(a) };
  const { outcome } = runMethod(methodNamed(name), input, { params });
  assert.ok(outcome.status === "verified", `${name}: ${"reason" in outcome && outcome.reason}`);
  return outcome.value;
}

/** An assertion that a ball holds exp(A), which the oracle computes once. */
export function checkerOf(a: Matrix): (x: BallMatrix, what?: string) => void {
  const { value, slack } = exponential(exact(a), 240);
  return (x, what = "the enclosure"): void => {
    const ratio = errorRatio(x, value, slack);
    assert.ok(ratio <= 1, `${what} misses: the error is ${ratio} times the radius`);
  };
}
