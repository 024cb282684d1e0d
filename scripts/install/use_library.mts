/** A user's program, for Node and for a page. It is compiled strictly against the package's types. */
import { care, expm, InputError, linsolve, nonlinear, type Result } from "verimat";

function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`Wrong: ${what}`);
}

/** Checks that entry (i, j) of a real result holds a value that a double holds exactly. */
function checkEntry(result: Result, [i, j, value]: number[]): void {
  if (result.status !== "verified" || !Array.isArray(result.mid)) throw new Error("No real proof");
  check(Math.abs(result.mid[i][j] - value) <= result.rad[i][j], `entry ${i}, ${j}`);
  check(result.normwise_digits > 14, "digits");
}

// Large enough for the WebAssembly kernel, and for its threads where there are any.
const n = 300;
const shift = Array.from(
  { length: n },
  (_, i) => Array.from({ length: n }, (_, j) => +(j === i + 1)),
);
checkEntry(expm(shift), [0, 2, 0.5]);
const dense = shift.map((row, i) => row.map((_, j) => i === j ? 4 * n : (i * j) % 7 - 3));
checkEntry(linsolve(dense, dense), [5, 5, 1]);
checkEntry(care([[0]], [[1]], [[4]]), [0, 0, 2]);
checkEntry(nonlinear({ variables: ["x"], equations: ["x^2 - 9"], start: [2] }), [0, 0, 3]);
const real = expm([[0]]), complex = expm({ re: [[0]], im: [[1]] });
check(real.status === "verified" && real.mid[0][0] === 1, "real input has a real result");
// @ts-expect-error: a complex result has no rows.
check(complex.status === "verified" && complex.mid[0] === undefined, "a complex result");
try {
  // @ts-expect-error: the types are real, not `any`.
  expm(true);
  check(false, "a bad matrix is refused");
} catch (error) {
  check(error instanceof InputError, "a bad matrix gives an InputError");
}
