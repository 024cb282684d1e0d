/** Whether a result holds what a case knows, in the sense that its problem declares. */
import { nearestDouble } from "../ball/decimal/decimal_exact.ts";
import type { BallMatrix } from "../ball/matrix/ball_matrix.ts";
import { shapeOf } from "../linalg/dense/matrix.ts";
import type { Enclosure } from "../plugin/define/outcome.ts";
import { formOf, type OutputForm } from "../plugin/define/outputs.ts";
import type { KnownCase, Problem } from "../plugin/define/types.ts";
import { comparableExtras } from "../plugin/run/declared.ts";
import { bottleneckMatching } from "../plugin/run/matching.ts";
import { firstMiss, missTest, type Truth } from "./exact.ts";

/** The parts of a result that are sets of matrices, and its claims. */
export type Sets = Pick<Enclosure, "value" | "extras" | "undecided" | "claims">;

/** For each box of `width` entries in x, 0 for each member that it holds and 1 for the others. */
function missTable(x: BallMatrix, truth: Truth, width: number): number[][] {
  const misses = missTest(x, truth), entries = Array.from({ length: width });
  const members = truth.solution.re.flat().length / width;
  return Array.from({ length: x.mid.re.length / width }, (_, box) =>
    Array.from(
      { length: members },
      (_, member) => Number(entries.some((_, j) => misses(box * width + j, member * width + j))),
    ));
}

function canPair(table: readonly number[][]): boolean {
  return table.length <= (table[0]?.length ?? 0) && bottleneckMatching(table).cost === 0;
}

function complexText(re: number, im?: number): string {
  return im ? `${re} ${im < 0 ? "−" : "+"} ${Math.abs(im)}i` : `${re}`;
}

function fullFault(x: BallMatrix, truth: Truth, form: OutputForm): string | undefined {
  const { re } = truth.solution, wanted = shapeOf({ rows: re.length, cols: re[0].length });
  if (shapeOf(x) !== wanted) return `it is ${shapeOf(x)}, expected ${wanted}`;
  if (form === "multiset") {
    if (canPair(missTable(x, truth, 1))) return;
    return "in no order do the entries hold the true values";
  }
  const at = firstMiss(x, truth);
  if (at < 0) return;
  const place = `(${Math.floor(at / x.cols) + 1}, ${at % x.cols + 1})`;
  const [real, imaginary] = [re, truth.solution.im].map((part) =>
    part && nearestDouble(part.flat()[at])
  );
  return `entry ${place}, ${complexText(x.mid.re[at], x.mid.im?.[at])} ± ${x.radii()[at]}, ` +
    `misses the true value ${complexText(real!, imaginary)}`;
}

/** The rows must be paired with members, and so must the members that nothing else accounts for. */
function rowsFault({ value, undecided, claims }: Sets, truth: Truth): string | undefined {
  const members = truth.solution.re, width = members[0]?.length ?? value.cols;
  if (value.rows > 0 && value.cols !== width) {
    return `it has ${value.cols} columns, expected ${width}`;
  }
  const table = value.rows > 0 ? missTable(value, truth, width) : [];
  if (!canPair(table)) return "a row holds no member of its own";
  if (!undecided && !claims.includes("complete")) return;
  const open = undecided?.rows && undecided.cols === width
    ? missTable(undecided, truth, width)
    : [];
  const rest = [...members.keys()].filter((member) => open.every((box) => box[member]));
  if (!canPair(rest.map((member) => table.map((box) => box[member])))) {
    return "a member is left out";
  }
}

/** Where the first output misses the known solution, if it does. */
export function valueFault(problem: Problem, result: Sets, known: KnownCase): string | undefined {
  const form = formOf(problem.outputs);
  return form === "rows" ? rowsFault(result, known) : fullFault(result.value, known, form);
}

/** Where a further output misses its known value, if one does. */
export function extrasFault(
  { outputs }: Problem,
  { extras = {} }: Pick<Sets, "extras">,
  { extras: truths = {}, slack }: KnownCase,
): string | undefined {
  for (const { name, form = "matrix" } of comparableExtras(outputs)) {
    if (!extras[name] || !truths[name]) continue;
    const fault = fullFault(extras[name], { solution: truths[name], slack }, form);
    if (fault) return `${name}: ${fault}`;
  }
}

/** What is false in a proof: an output, or a claim. */
export function proofFault(problem: Problem, proof: Sets, known: KnownCase): string | undefined {
  const claim = proof.claims.find((name) => known.claims?.[name] === false);
  const fault = valueFault(problem, proof, known) ?? extrasFault(problem, proof, known) ??
    (claim && `the claim ${claim} is false`);
  return fault && `UNSOUND: ${fault}`;
}
