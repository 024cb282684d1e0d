/** Fifty digits at order 200, against FLINT at the least precision that gives as many. */
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { tabulate } from "../core/linalg/dense/matrix.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { type Case, printComparisons } from "./harness/compare.ts";
import type { Peer } from "./harness/python.ts";

const ORDER = 200, DIGITS = 50;

/** Normal entries, scaled to a spectral radius of about 1. */
function drawn(cols: number): BallMatrix {
  const random = seededRandom(cols === ORDER ? 1 : 2);
  return BallMatrix.exact(tabulate(ORDER, cols, () => random.normal() / Math.sqrt(ORDER)));
}

/** Raises FLINT's precision by the bits that are missing until there are none. */
function flint(setup: string, expression: string): Peer {
  const search = `
flint.ctx.prec = int(${DIGITS} * np.log2(10))
while (missing := ${DIGITS} - digits(${expression})) > 0:
    flint.ctx.prec += max(1, int(missing * np.log2(10)))`;
  return { setup: setup + search, expression };
}

function linsolve(label: string, b: () => BallMatrix): Case {
  return {
    label,
    problem: "linsolve",
    input: () => ({ matrices: { A: drawn(ORDER), B: b() } }),
    request: { digits: DIGITS },
    peers: { FLINT: flint("M, N = balls(A), balls(B)", "M.solve(N)") },
  };
}

/** Prints the table. */
export default (): Promise<void> =>
  printComparisons([
    {
      label: "expm",
      problem: "expm",
      input: () => ({ matrices: { A: drawn(ORDER) } }),
      request: { digits: DIGITS },
      peers: { FLINT: flint("M = balls(A)", "M.exp()") },
    },
    linsolve("linsolve, one column", () => drawn(1)),
    linsolve("linsolve, the inverse", () => BallMatrix.identity(ORDER)),
  ]);
