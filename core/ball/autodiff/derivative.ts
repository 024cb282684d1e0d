/**
 * Sparse automatic differentiation (docs/proofs/nonlinear.md, "Evaluation"). Each row is one
 * reverse sweep over the steps that it depends on, so a Jacobian costs about as much as writing out
 * its equations one by one: O(n) if it is tridiagonal.
 */
import type { Pattern, Sparse } from "../../linalg/sparse/sparse.ts";
import { ball } from "../scalar/scalar.ts";
import { slopesOf } from "./slopes.ts";
import { type Arguments, dependents, Op, runTape, type Tape } from "./tape.ts";

/** The most steps that the sweeps of all rows may take together. */
export const MAX_SWEEP = 2 ** 26;

/** The symbolic part of a Jacobian, which is the same at all arguments. */
export interface Derivative {
  readonly tape: Tape;
  readonly pattern: Pattern;
  /** Flags the steps that depend on the inputs in question. */
  readonly active: Uint8Array;
  /** Row by row, the active steps that the row depends on, each after its operands. */
  readonly sweeps: Int32Array;
  readonly sweepStarts: Int32Array;
}

/** A list of integers that grows. */
export class IntegerList {
  data: Int32Array = new Int32Array(64);
  length = 0;

  push(value: number): void {
    if (this.length === this.data.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length++] = value;
  }

  toArray(): Int32Array {
    return this.data.slice(0, this.length);
  }
}

/**
 * Plans the Jacobian with respect to the `count` unknowns or parameters, each of which must have
 * one step at most. Null if it exceeds `MAX_SWEEP`.
 */
export function planDerivative(
  tape: Tape,
  input: "unknown" | "parameter",
  count: number,
): Derivative | null {
  const { ops, left, right, outputs } = tape, rows = outputs.length;
  const active = dependents(tape, (i): boolean => ops[i] === Op[input]);
  const sweeps = new IntegerList(), columns = new IntegerList();
  const sweepStarts = new Int32Array(rows + 1), starts = new Int32Array(rows + 1);
  const seenIn = new Int32Array(ops.length).fill(-1);
  for (let row = 0; row < rows; row++) {
    // Depth first; ~step stands for a step whose operands are done.
    for (const stack = [outputs[row]]; stack.length > 0;) {
      const step = stack.pop()!;
      if (step < 0) {
        sweeps.push(~step);
        if (ops[~step] < Op.neg) columns.push(left[~step]);
      } else if (active[step] && seenIn[step] !== row) {
        seenIn[step] = row;
        stack.push(~step);
        if (ops[step] >= Op.neg) stack.push(left[step]);
        if (ops[step] >= Op.add) stack.push(right[step]);
      }
    }
    if (sweeps.length > MAX_SWEEP) return null;
    sweepStarts[row + 1] = sweeps.length;
    starts[row + 1] = columns.length;
  }
  const pattern = { rows, cols: count, starts, columns: columns.toArray() };
  return { tape, pattern, active, sweeps: sweeps.toArray(), sweepStarts };
}

/**
 * The Jacobian, or why there is none. In enclosing arithmetic, success proves that the function is
 * continuously differentiable at all members of the arguments, with its Jacobian in the result.
 */
export function jacobian<T>(plan: Derivative, at: Arguments<T>): Sparse<T> | string {
  const { tape, pattern, active, sweeps, sweepStarts } = plan, { ops, left, right } = tape;
  const { arithmetic } = at, { add, mul, div, neg } = arithmetic, values = runTape(tape, at);
  if (typeof values === "string") return values;
  const slopes = slopesOf(plan, values, arithmetic);
  if (typeof slopes === "string") return slopes;
  const adjoints = arithmetic.store(ops.length), pending = new Uint8Array(ops.length);
  const entries = arithmetic.store(pattern.columns.length), one = arithmetic.fromBall(ball(1));
  const pass = (step: number, share: T): void => {
    adjoints.set(step, pending[step] ? add(adjoints.get(step), share) : share);
    pending[step] = 1;
  };
  for (let row = 0; row < pattern.rows; row++) {
    if (active[tape.outputs[row]]) pass(tape.outputs[row], one);
    let slot = pattern.starts[row + 1];
    for (let s = sweepStarts[row + 1] - 1; s >= sweepStarts[row]; s--) {
      const i = sweeps[s], op = ops[i], a = left[i], b = right[i], adjoint = adjoints.get(i);
      pending[i] = 0;
      if (!arithmetic.isFinite(adjoint)) return `a derivative of equation ${row + 1} overflows`;
      if (op < Op.neg) entries.set(--slot, adjoint);
      else if (op === Op.neg) pass(a, neg(adjoint));
      else if (op < Op.add || op >= Op.atan2) {
        if (active[a]) pass(a, mul(adjoint, slopes.byLeft.get(i)));
        if (op >= Op.atan2 && active[b]) pass(b, mul(adjoint, slopes.byRight.get(i)!));
      } else if (op === Op.mul) {
        if (active[a]) pass(a, mul(adjoint, values.get(b)));
        if (active[b]) pass(b, mul(adjoint, values.get(a)));
      } else {
        const share = op === Op.div ? div(adjoint, values.get(b)) : adjoint;
        if (active[a]) pass(a, share);
        if (!active[b]) continue;
        pass(b, op === Op.add ? share : neg(op === Op.div ? mul(share, values.get(i)) : share));
      }
    }
  }
  return { pattern, entry: entries.get };
}
