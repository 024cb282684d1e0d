/** Methods that the soak must catch. */
import { BallMatrix, defineMethod } from "../../../mod.ts";
import auto from "../../../plugins/linsolve/auto.ts";

function faulty(name: string, run: typeof auto.run): typeof auto {
  return defineMethod({ problem: auto.problem, name, kind: "enclosure", summary: name, run });
}

export default [
  faulty("bad-narrow", (...given) => {
    const outcome = auto.run(...given);
    if (outcome.status !== "verified") return outcome;
    return { ...outcome, value: BallMatrix.exact(outcome.value.mid) };
  }),
  faulty("bad-throws", () => {
    throw new RangeError("thrown on purpose");
  }),
  faulty("bad-dies", () => Deno.exit(7)),
  faulty("bad-loops", () => {
    for (;;);
  }),
  faulty("bad-only-by-name", auto.run),
];
