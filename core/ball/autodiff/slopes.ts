/**
 * The derivatives of single steps (docs/proofs/nonlinear.md, "Evaluation"). An enclosure of one is
 * finite only if the step is continuously differentiable on all of its operands.
 */
import { ball } from "../scalar/scalar.ts";
import { type Arithmetic, type FunctionName, FUNCTIONS, type Store } from "./arithmetics.ts";
import { describeStep, Op, type Tape } from "./tape.ts";

/** By step, the derivatives of powers and functions with respect to their operands. */
export interface Slopes<T> {
  readonly byLeft: Store<T>;
  readonly byRight: ReadonlyMap<number, T>;
}

/** The derivative of each function, from its argument x and its value y. */
export function slopeRules<T>(arithmetic: Arithmetic<T>): Record<FunctionName, (x: T, y: T) => T> {
  const { add, sub, div, neg, power, functions, sign } = arithmetic,
    one = arithmetic.fromBall(ball(1));
  const arcSlope = (x: T): T => div(one, functions.sqrt(sub(one, power(x, 2))));
  return {
    sqrt: (_, y): T => div(one, add(y, y)),
    exp: (_, y): T => y,
    log: (x): T => div(one, x),
    sin: (x): T => functions.cos(x),
    cos: (x): T => neg(functions.sin(x)),
    tan: (_, y): T => add(one, power(y, 2)),
    atan: (x): T => div(one, add(one, power(x, 2))),
    sinh: (x): T => functions.cosh(x),
    cosh: (x): T => functions.sinh(x),
    tanh: (_, y): T => sub(one, power(y, 2)),
    abs: (x): T => arithmetic.fromBall(ball(sign(x))),
    asin: arcSlope,
    acos: (x): T => neg(arcSlope(x)),
  };
}

/** The two partial derivatives of atan2, min or max. */
export function pairSlopes<T>(arithmetic: Arithmetic<T>, op: number, [a, b]: [T, T]): [T, T] {
  const { add, sub, div, neg, power, sign, fromBall } = arithmetic;
  if (op === Op.atan2) {
    const isOffCut = sign(b) > 0 || !Number.isNaN(sign(a));
    const square = isOffCut ? add(power(a, 2), power(b, 2)) : fromBall(ball(NaN));
    return [div(b, square), neg(div(a, square))];
  }
  const side = (op === Op.max ? 1 : -1) * sign(sub(a, b));
  return [fromBall(ball((1 + side) / 2)), fromBall(ball((1 - side) / 2))];
}

function whyNoSlope(tape: Tape, step: number): string {
  const op = tape.ops[step], what = describeStep(tape, step);
  if (op === Op.atan2) return `${what} may be on its cut`;
  const hasKink = op > Op.atan2 || (op === Op.call && FUNCTIONS[tape.right[step]] === "abs");
  return `${what} ${hasKink ? "may be at its kink" : "has no finite derivative"}`;
}

/** The slopes of the `active` steps, given the values of all, or why one has none. */
export function slopesOf<T>(
  { tape, active }: { tape: Tape; active: Uint8Array },
  values: Store<T>,
  arithmetic: Arithmetic<T>,
): Slopes<T> | string {
  const { ops, left, right } = tape, { mul, power, fromBall, isFinite } = arithmetic;
  const byLeft = arithmetic.store(ops.length), byRight = new Map<number, T>();
  const rules = slopeRules(arithmetic);
  for (let i = 0; i < ops.length; i++) {
    const op = ops[i], k = right[i];
    if (!active[i] || (op !== Op.power && op !== Op.call && op < Op.atan2)) continue;
    const x = values.get(left[i]);
    const [slope, other]: T[] = op >= Op.atan2 ? pairSlopes(arithmetic, op, [x, values.get(k)]) : [
      op === Op.power
        ? mul(fromBall(ball(k)), power(x, k - 1))
        : rules[FUNCTIONS[k]](x, values.get(i)),
    ];
    if (!isFinite(slope) || !isFinite(other ?? slope)) return whyNoSlope(tape, i);
    byLeft.set(i, slope);
    if (other !== undefined) byRight.set(i, other);
  }
  return { byLeft, byRight };
}
