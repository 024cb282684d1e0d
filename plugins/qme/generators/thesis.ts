/** The worked examples of Mahmood (1990), corrected as in docs/papers/mahmood.md. */
import { identity, type Matrix } from "../../../core/linalg/dense/mod.ts";
import {
  type Operands,
  thesisExamples,
  toeplitzBand,
  written,
} from "../../../engines/families/mod.ts";

function monic(B: Matrix, C: Matrix, start?: string): Operands {
  return { A: identity(B.rows), B, C, ...start && { start: written(start) } };
}

function fiveSolvents(start?: string): Operands {
  return monic(written("-1 -6; 2 -9"), written("0 12; -2 14"), start);
}

function fourSolvents(start?: string): Operands {
  return monic(identity(2), written("-8 -12; -18 -26"), start);
}

export default thesisExamples("qme", {
  "five-solvents": () => fiveSolvents(),
  "singular-start": () => fourSolvents("-2 0; 0 -0.5"),
  "four-solvents": () => fourSolvents(),
  "far-start": () => fiveSolvents("-99 10; -2 14"),
  "five-from-identity": () => fiveSolvents("1 0; 0 1"),
  "newton-diverges": () => fourSolvents("1 6; -5 1"),
  "lancaster-4": () =>
    monic(
      written("3 -10 9 -20; 2 0 0 0; 0 2 0 0; 0 0 2 0"),
      written("1 -8 8 -20; 2 -9 8 -20; 1 0 0 0; 0 1 0 0"),
    ),
  "triangular-6": () =>
    monic(
      written(
        "-2 -1 0 0 -3 0; 0 -1 -1 2 0 1; 0 2 0 1 2 0; -1 0 0 1 0 -2; 1 0 4 0 1 -1; 0 2 0 0 4 2",
      ),
      written(
        "-3 -1 0 0 -3 0; 0 -6 -2 4 0 2; 0 -6 -18 8 8 2",
        "3 1 0 -20 3 -10; -3 -1 -16 4 -25 -6; 0 -6 -2 4 -20 -50",
      ),
    ),
  "tridiagonal-8": () => monic(toeplitzBand(8, [-3, 1]), toeplitzBand(8, [2, -1])),
});
