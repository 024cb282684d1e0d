/**
 * Van Loan's formula: for any diagonal D, the upper right block of exp([A BD; 0 0]) is bD, where b is
 * the integral of exp(tA)B from 0 to 1. exp(A) is enclosed apart, as it may be tiny beside that block.
 */
import {
  BallMatrix,
  fromBlocks,
  scaleByDiagonals,
  submatrix,
  transpose,
} from "../../core/ball/matrix/mod.ts";
import { defineMethod, type Goal, lacking, type Proof, verified } from "../../core/plugin/mod.ts";
import { firstFinite, opposite, rowLevels } from "../../engines/equations/mod.ts";
import { exponential } from "../../engines/exponential/mod.ts";
import problem, { type HoldInput } from "./problem.ts";

/** The block is first asked for with this many digits more, as the identity beside it is larger. */
const SPARE_DIGITS = 1;
/** How often it is asked for again, with the digits that it lacked. */
const RETRIES = 3;

/** D brings each column of B near 1, so that B causes no squarings. */
function inputMatrix({ a, b }: HoldInput, goal: Goal): Proof {
  const n = a.rows, m = b.cols, none = new Int32Array(n);
  const levels = rowLevels(transpose(b), { rows: new Int32Array(m), cols: none });
  const sizes = Int32Array.from(levels, (level) => firstFinite(level));
  const whole = fromBlocks([
    [a, scaleByDiagonals(b, none, opposite(sizes))],
    [BallMatrix.zeros(m, n), BallMatrix.zeros(m, m)],
  ]);
  for (let digits = goal.digits + SPARE_DIGITS, retries = RETRIES;; retries--) {
    const found = exponential(whole, { ...goal, digits });
    if (found.status === "failed") return found;
    const block = submatrix(found.value, { row: 0, col: n, rows: n, cols: m });
    const proof = { ...found, value: scaleByDiagonals(block, none, sizes) },
      lack = lacking(proof, goal);
    if (lack === 0) return { ...proof, notes: [] };
    if (retries === 0 || lacking(found, { ...goal, digits }) > 0) return proof;
    digits += Math.min(lack, digits) + SPARE_DIGITS;
  }
}

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "encloses the exponential of a block matrix; A is never inverted",
  citation: "Van Loan 1978",
  scoped: true,
  run(input, _, goal) {
    const a = exponential(input.a, goal);
    if (a.status === "failed") return a;
    const b = inputMatrix(input, goal);
    if (b.status === "failed") return b;
    const claims = a.claims.filter((claim) => b.claims.includes(claim));
    const notes = [...new Set([a, b].flatMap((proof) => proof.notes ?? []))];
    return verified(a.value, claims, { extras: { b: b.value }, notes });
  },
});
