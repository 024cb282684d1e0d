import { parseBall, parseRatio, type Ratio } from "../../core/ball/decimal/mod.ts";
import { type BallMatrix, SparseBallMatrix } from "../../core/ball/matrix/mod.ts";
import {
  defineProblem,
  InputError,
  operand,
  param,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";

/** A square matrix, the vectors that its exponential acts on, and one or more times. */
export interface ExpmvInput {
  readonly a: SparseBallMatrix;
  readonly v: BallMatrix;
  readonly times: readonly Ratio[];
}

/** The bytes for each stored entry of A, each row, and each entry of each output. */
const ENTRY_BYTES = 50, ROW_BYTES = 150, OUTPUT_BYTES = 40;

function readTimes(list: string): Ratio[] {
  return list.trim().replace(/^\[(.*)\]$/s, "$1").trim().split(/\s*[,;]\s*|\s+/).map((text) => {
    if (parseBall(text)) return parseRatio(text) as Ratio;
    const expected = "a finite decimal or fraction, or a list such as 0.5,1,2";
    throw new InputError(`Cannot read the time "${text}": expected ${expected}`);
  });
}

/** One result for each time, as an outcome holds them: the first, and `time2`, `time3` and so on. */
export function byTime<T>([first, ...later]: readonly T[]): [T, { extras?: Record<string, T> }] {
  const extras = Object.fromEntries(later.map((x, k) => [`time${k + 2}`, x]));
  return [first, later.length > 0 ? { extras } : {}];
}

const expmv: Problem<ExpmvInput> = defineProblem({
  name: "expmv",
  summary: "the exponential of a large sparse matrix, applied to vectors",
  equation: "X = exp(TA)V",
  operands: [
    { name: "A", summary: "a square matrix, which stays sparse" },
    { name: "V", summary: "the vectors, one a column" },
  ],
  sparse: true,
  lookalikes: Object.fromEntries(
    ["t", "T", "Ts", "dt", "h"].map((name) => [name, "a time is given as --time NUMBER"]),
  ),
  options: {
    time: param.text("1", "T, or a list such as 0.5,1,2: decimals or fractions, taken exactly"),
  },
  outputs: [
    { name: "X", summary: "of the shape of V, at the first time" },
    {
      name: "time",
      summary: "time2, time3 and so on: X at each further time",
      optional: true,
      numbered: true,
    },
  ],
  claims: {},
  prepare(given, { time }): ExpmvInput {
    const a = SparseBallMatrix.of(squareOperand(given, "A"));
    return { a, v: operand(given, "V", { rows: a.rows }), times: readTimes(time) };
  },
  size: ({ a }): number => a.rows,
  memory: ({ a, v, times }): number =>
    (a.isComplex || v.isComplex ? 2 : 1) *
    (ENTRY_BYTES * a.values.rows + a.rows * (ROW_BYTES + OUTPUT_BYTES * v.cols * times.length)),
});
export default expmv;
