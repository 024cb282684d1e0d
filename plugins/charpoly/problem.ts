import { type BallMatrix, scaleByPow2 } from "../../core/ball/matrix/mod.ts";
import {
  addIdentity,
  entryAt,
  multiply,
  normFrobenius,
  zeros,
} from "../../core/linalg/dense/mod.ts";
import {
  defineProblem,
  InputError,
  param,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";

/** The matrix whose polynomial is wanted, already shrunk. */
export interface CharpolyInput {
  readonly a: BallMatrix;
}

/** Horner's rule takes n products, which is too much for a mere score above this order. */
const LARGEST_SCORED_ORDER = 128;

const charpoly: Problem<CharpolyInput> = defineProblem({
  name: "charpoly",
  summary: "the coefficients of the characteristic polynomial: one row, highest power first",
  equation: "det(xI − A)",
  operands: [{ name: "A", summary: "a square matrix" }],
  options: {
    shrink: param.integer(0, "divide A by 2 to this power, to keep the coefficients in range", {
      min: -2000,
      max: 2000,
    }),
  },
  outputs: [{ name: "p", summary: "one row of n + 1 coefficients" }],
  claims: {},
  prepare(given, { shrink }): CharpolyInput {
    const whole = squareOperand(given, "A"), a = shrink === 0 ? whole : scaleByPow2(whole, -shrink);
    if (!a.isFinite()) throw new InputError(`Matrix A overflows with shrink ${shrink}`);
    return { a };
  },
  size: ({ a }): number => a.rows,
  labels: ({ a }): string[] => Array.from({ length: a.rows + 1 }, (_, k) => `x^${a.rows - k}`),
  /** ‖p(A)‖, which is zero by the theorem of Cayley and Hamilton. */
  residual({ a }, p): number {
    if (a.rows > LARGEST_SCORED_ORDER) return NaN;
    let value = zeros(a.rows, a.rows);
    for (let k = 0; k < p.cols; k++) value = addIdentity(multiply(value, a.mid), entryAt(p, k));
    return normFrobenius(value);
  },
});
export default charpoly;
