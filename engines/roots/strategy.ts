/** `auto`'s way with a box: propagation and Newton steps in turn, while either gains. */
import { type Box, type BoxedSystem, hasShrunk } from "./box.ts";
import { accurateModel, AffineForms } from "./prune/linear_model.ts";
import { newtonStep } from "./prune/newton_step.ts";
import { propagate } from "./prune/propagation.ts";
import type { Strategy } from "./search.ts";
import { mostInfluential } from "./split.ts";

/** A round is repeated if it leaves less than this share of some side. */
const WORTH_REPEATING = 0.75;
/** A side that shrinks toward 0 could gain for a thousand rounds. Simple roots need about ten. */
const MOST_ROUNDS = 24;

/** Applies a step that keeps all roots for as long as it gains. */
export function repeated(step: (box: Box) => Box | null): (box: Box) => Box | null {
  return (box): Box | null => {
    for (let round = 1;; round++) {
      const next = step(box);
      if (!next || round === MOST_ROUNDS || !hasShrunk(next, box, WORTH_REPEATING)) return next;
      box = next;
    }
  };
}

/** The strategy for one system. */
export function propagateAndLinearize(system: BoxedSystem): Strategy {
  const forms = new AffineForms(system);
  return {
    prune: repeated((box): Box | null => {
      const cut = propagate(system, box);
      return cut && newtonStep(forms.model(cut.ranges), cut.box);
    }),
    pruneAccurately: repeated((box): Box | null => {
      const model = accurateModel(system, box);
      return model ? newtonStep(model, box) : box;
    }),
    choose: (box): number => mostInfluential(system, box),
  };
}
