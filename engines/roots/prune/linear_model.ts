/**
 * A linear enclosure of the system on a box, by affine arithmetic (docs/proofs/roots.md, "The linear
 * model"). Unknown j is middle + radius·ξⱼ with |ξⱼ| ≤ 1, and the parameters follow as further ξ.
 */
import { BALLS, evaluate, jacobian, Op } from "../../../core/ball/autodiff/mod.ts";
import {
  addUp,
  type Ball,
  ball,
  type Interval,
  interval,
  intervalMiddle,
  intervalOfBall,
  mulUp,
  pow2,
  sumUp,
  UNIT,
} from "../../../core/ball/scalar/mod.ts";
import { forEachEntry } from "../../../core/linalg/sparse/mod.ts";
import { onBox, type System } from "../../systems/mod.ts";
import { type Box, radiusOf } from "../box.ts";
import { times } from "./ranges.ts";
import { expansionOf } from "./step_slopes.ts";

/** Exceeds all underflow in one step or one bound, and is no subnormal number, which would be slow. */
export const UNDERFLOW: number = pow2(-1000);

/** At every root in the box, |centerᵢ + Σⱼ slopesᵢⱼ ξⱼ| ≤ errorᵢ, unless row i is not finite. */
export interface LinearModel {
  readonly cols: number;
  readonly slopes: Float64Array;
  readonly centers: Float64Array;
  readonly errors: Float64Array;
}

/** The affine forms of all steps. One object serves all boxes of a search. */
export class AffineForms {
  readonly #cols: number;
  readonly #slopes: Float64Array;
  readonly #centers: Float64Array;
  readonly #errors: Float64Array;

  constructor(readonly system: System) {
    const steps = system.tape.ops.length;
    this.#cols = system.names.length + system.parameters.length;
    this.#slopes = new Float64Array(steps * this.#cols);
    this.#centers = new Float64Array(steps);
    this.#errors = new Float64Array(steps);
  }

  /** Makes step i any member of a range. */
  #reset(i: number, range: Interval): void {
    for (let at = i * this.#cols, end = at + this.#cols; at < end; at++) this.#slopes[at] = 0;
    this.#centers[i] = intervalMiddle(range);
    this.#errors[i] = radiusOf(range);
  }

  /** Adds factor·(step k − origin) to step i. */
  #add(i: number, factor: number, k: number, origin: number): void {
    const slopes = this.#slopes, cols = this.#cols, shift = this.#centers[k] - origin;
    let size = Math.abs(shift), sum = Math.abs(this.#centers[i] += factor * shift);
    for (let j = 0; j < cols; j++) {
      size += Math.abs(slopes[k * cols + j]);
      sum += Math.abs(slopes[i * cols + j] += factor * slopes[k * cols + j]);
    }
    const rounding = 3 * UNIT * (Math.abs(factor) * size + sum);
    this.#errors[i] = sumUp(
      this.#errors[i] + Math.abs(factor) * this.#errors[k] + rounding + UNDERFLOW,
    );
  }

  /** Adds slope·(step k − the middle of its range) to step i. */
  #addSlope(i: number, slope: Interval, k: number, range: Interval): void {
    if (slope.lo === 0 && slope.hi === 0) return;
    this.#errors[i] = addUp(this.#errors[i], mulUp(radiusOf(slope), radiusOf(range)));
    this.#add(i, intervalMiddle(slope), k, intervalMiddle(range));
  }

  /** The model, given the ranges from a propagation, in which the unknowns have those of the box. */
  model(ranges: readonly Interval[]): LinearModel {
    const { tape, names } = this.system, { ops, left, right, outputs } = tape, cols = this.#cols;
    for (let i = 0; i < ops.length; i++) {
      const op = ops[i], a = left[i], b = right[i];
      if (op < Op.neg) {
        this.#reset(i, ranges[i]);
        if (op < Op.unknown) continue;
        this.#slopes[i * cols + (op === Op.unknown ? a : names.length + a)] = this.#errors[i];
        this.#errors[i] = 0;
      } else if (op === Op.neg || op === Op.add || op === Op.sub) {
        this.#reset(i, ZERO);
        this.#add(i, op === Op.neg ? -1 : 1, a, 0);
        if (op !== Op.neg) this.#add(i, op === Op.sub ? -1 : 1, b, 0);
      } else {
        const { value, byLeft, byRight } = expansionOf(tape, i, ranges);
        this.#reset(i, value);
        this.#addSlope(i, byLeft, a, ranges[a]);
        if (op >= Op.add) this.#addSlope(i, byRight, b, ranges[b]);
      }
      if (!(this.#errors[i] < Infinity)) this.#reset(i, ranges[i]);
    }
    const slopes = new Float64Array(outputs.length * cols);
    outputs.forEach((i, row) =>
      slopes.set(this.#slopes.subarray(i * cols, (i + 1) * cols), row * cols)
    );
    const ofOutputs = (all: Float64Array): Float64Array =>
      Float64Array.from(outputs, (i) => all[i]);
    return { cols, slopes, centers: ofOutputs(this.#centers), errors: ofOutputs(this.#errors) };
  }
}

const ZERO = interval(0);

/**
 * The mean value form with f at the middle to about 32 digits, for boxes in which doubles see only
 * rounding noise. Null with parameters, or if f is not proved differentiable on the box.
 */
export function accurateModel(system: System, box: Box): LinearModel | null {
  if (system.parameters.length > 0) return null;
  const unknown = (i: number): Ball => ball(intervalMiddle(box[i])), cols = box.length;
  const f = evaluate(system.tape, { arithmetic: BALLS, unknown, parameters: [] });
  const j = jacobian(system.byUnknowns, onBox(system, (i) => box[i]));
  if (typeof f === "string" || typeof j === "string") return null;
  const values = f.map(intervalOfBall), slopes = new Float64Array(cols * cols);
  const centers = Float64Array.from(values, intervalMiddle),
    errors = Float64Array.from(values, radiusOf);
  forEachEntry(j, (entry, row, col): void => {
    const scaled = times(entry, interval(radiusOf(box[col])));
    slopes[row * cols + col] = intervalMiddle(scaled);
    errors[row] = addUp(errors[row], radiusOf(scaled));
  });
  return { cols, slopes, centers, errors };
}
