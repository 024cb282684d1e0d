/** The worked examples of Mahmood (1990), corrected as in docs/papers/mahmood.md. */
import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { thesisExamples, written } from "../../../engines/families/mod.ts";

export default thesisExamples("charpoly", {
  "graded-4": () => ({ A: written("0.001 1 2 3; 0 0.1 4 7; -1 10 1 1; 1 0 4 100") }),
  "clustered-12": () => ({ A: tabulate(12, 12, (i, j) => 12 - Math.max(i, j)) }),
  "derogatory-3": () => ({ A: written("6 2 -2; -2 2 2; 2 2 2") }),
  "deficient-3": () => ({ A: written("100 2 -2; -2 2 2; 2 2 2") }),
  "wilson-4": () => ({ A: written("5 7 6 5; 7 10 8 7; 6 8 10 9; 5 7 9 10") }),
  "sparse-8": () => ({
    A: written(
      "-1 -5 3 7 -9 -2 -8 0; 1 -1 0 0 0 0 0 0; 0 1 -2 2 1 -3 -100 -0.3; 0 0 1 -5 0 0 0 0",
      "0 0 0 1 -10 0 0 0; 0 0 0 3 1 -0.1 0 0; 0 0 0 -2 0 1 -0.01 1; 0 0 0 0 0 0 1 -5",
    ),
  }),
  "quotient-12": () => ({ A: tabulate(12, 12, (i, j) => 1 + Math.floor((j + 1) / (i + 1))) }),
  "quotient-16": () => ({ A: tabulate(16, 16, (i, j) => Math.floor(16 / (i + j + 2))) }),
});
