/** The worked examples of Mahmood (1990), corrected as in docs/papers/mahmood.md. */
import { identity } from "../../../core/linalg/dense/mod.ts";
import { thesisExamples, written } from "../../../engines/families/mod.ts";

export default thesisExamples("sylvester", {
  "identity-step": () => ({ A: written("2 0; 0 2"), B: identity(2), C: written("6 12; 18 24") }),
  "singular-step": () => ({
    A: written("-1 0; 0 0.5"),
    B: written("-2 0; 0 -0.5"),
    C: written("-6 -12; -18 -26.25"),
  }),
});
