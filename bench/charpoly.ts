/** The characteristic polynomial against FLINT's, at the precision that gives 16 digits too. */
import { printComparisons } from "./harness/compare.ts";
import { generated } from "./harness/inputs.ts";

const ORDER = 100;
/** The tiny eigenvalues of `prolate` send it down the exact route, which integers take too. */
const INPUTS = ["random-normal", "random-symmetric", "wide-spectrum", "random-integer", "prolate"];

/** Finds by bisection the fewest words that give 53 bits in each coefficient that a double holds. */
const LEAST_PRECISION = `
import bisect
M = balls(A)
def suffices(words):
    flint.ctx.prec = 64 * words
    return all(c.rel_accuracy_bits() >= 53 or abs(c) < 1e-300 for c in M.charpoly().coeffs())
enough = 8
while not suffices(enough): enough *= 2
flint.ctx.prec = 64 * bisect.bisect_left(range(enough), True, 1, key=suffices)
`;

/** Prints the table. */
export default function (): Promise<void> {
  return printComparisons(INPUTS.map((label) => ({
    label,
    problem: "charpoly",
    input: generated(label, { n: ORDER }),
    peers: { FLINT: { setup: LEAST_PRECISION, expression: "M.charpoly()", slow: true } },
  })));
}
