/** The worked examples of Mahmood (1990), corrected as in docs/papers/mahmood.md. */
import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { type Operands, thesisExamples, written } from "../../../engines/families/mod.ts";

function doubleIntegrator(): Operands {
  return { A: written("0 1; 0 0"), G: written("0 0; 0 1"), Q: written("1 0; 0 2") };
}

export default thesisExamples("care", {
  "double-integrator": doubleIntegrator,
  "unsymmetric-start": () => ({ ...doubleIntegrator(), start: written("-1 1; -1 1") }),
  "single-input-4": () => ({
    A: written("2 1 1 1; 1 -0.5 1 1; 1 0 -1.5 1; -2 -2 -3 -2"),
    G: written("9 6 3 0; 6 4 2 0; 3 2 1 0; 0 0 0 0"),
    Q: written("5 4 1 1; 4 5 1 1; 1 1 4 2; 1 1 2 4"),
  }),
  "single-input-12": () => ({
    A: tabulate(12, 12, (i, j) => i === j ? 0 - i / 2 : i < j ? 1 : 0),
    G: tabulate(12, 12, () => 1),
    Q: tabulate(12, 12, (i, j) => i === j ? i + 1 : 0),
  }),
});
