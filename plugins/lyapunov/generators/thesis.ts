/** The worked examples of Mahmood (1990), corrected as in docs/papers/mahmood.md. */
import { thesisExamples, written } from "../../../engines/families/mod.ts";

export default thesisExamples("lyapunov", {
  "riccati-step": () => ({ A: written("0 -1; 1 -1"), C: written("2 -2; 0 1") }),
});
