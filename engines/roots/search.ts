/**
 * Branch and prune (docs/proofs/roots.md). At every moment each root in the whole box is in the
 * ledger, in a pending box or in an undecided one, so the search may stop at any time.
 */
import { interval, intervalMiddle, isBounded } from "../../core/ball/scalar/mod.ts";
import { interrupted, stage } from "../../core/plugin/mod.ts";
import { counted } from "../systems/mod.ts";
import type { Box, BoxedSystem } from "./box.ts";
import { forward } from "./prune/propagation.ts";
import { Ledger, type ProvedRoot } from "./settle/ledger.ts";
import { Undecided } from "./settle/undecided.ts";
import { halves, openShares, widestSide } from "./split.ts";

/** After this many boxes depth first, the oldest goes next, lest one hard place take the whole budget. */
const TURN = 1024;
/** The relative distance from a root within which rounding errors keep a box from being pruned. */
const BLUR = 2 ** -44;
/**
 * This many boxes in a row that pass for roots but cannot be settled mean a multiple root, which more
 * precision would only pursue further. A close pair of simple roots takes a few dozen.
 */
const PATIENCE = 256;
/** Progress is shown after this many boxes. */
const PULSE = 64;

/** What distinguishes the methods. A pruned box holds all the roots of the given one; null is none. */
export interface Strategy {
  prune(box: Box): Box | null;
  /** For a box whose middle passes for a root in doubles. */
  pruneAccurately?(box: Box): Box | null;
  /** The side to cut, of a box that has one which can be. */
  choose(box: Box): number;
}

/** What a search has established. */
export interface Findings {
  readonly roots: readonly ProvedRoot[];
  /** They hold every root of the whole box that is not among `roots`. */
  readonly undecided: Undecided;
  readonly pending: readonly Box[];
  /** How many boxes were examined. */
  readonly boxes: number;
}

/** Whether rounding errors or the parameters' widths can account for the residual at the middle. */
function isCenteredOnRoot(system: BoxedSystem, box: Box): boolean {
  const blurred = box.map(intervalMiddle).map((t) =>
    interval(t - BLUR * Math.abs(t), t + BLUR * Math.abs(t))
  );
  return blurred.every(isBounded) && forward(system, blurred) !== null;
}

/** Searches the system's box until it is done, its budget is spent, or the user interrupts it. */
export function search(system: BoxedSystem, strategy: Strategy): Findings {
  const ledger = new Ledger(system), undecided = new Undecided(system.box), pending = [system.box];
  const isOpen = (box: Box): boolean => openShares(box, system.box).some((share) => share > 0);
  let boxes = 0, unsettled = 0;
  /** What is left to split of a box that is near a root, or as small as boxes get. */
  const decide = (given: Box, isCentered: boolean): Box | null => {
    if (ledger.settles(given)) {
      unsettled = 0;
      return null;
    }
    const box = strategy.pruneAccurately ? strategy.pruneAccurately(given) : given;
    const isHopeless = isCentered && ++unsettled > PATIENCE && undecided.isSmall(given);
    if (!box || (isOpen(box) && !isHopeless && !undecided.absorbs(box, isCentered))) return box;
    if (box === given || !ledger.settles(box)) undecided.add(box);
    unsettled = 0;
    return null;
  };
  while (pending.length > 0 && boxes < system.budget && !interrupted()) {
    if (boxes % PULSE === 0) {
      stage(
        `${counted(ledger.roots.length, "root")} in ${boxes} of at most ${system.budget} boxes`,
      );
    }
    let box = strategy.prune(++boxes % TURN === 0 ? pending.shift()! : pending.pop()!);
    if (!box) continue;
    const isCentered = isCenteredOnRoot(system, box);
    if (isCentered || !isOpen(box) || undecided.absorbs(box, false)) box = decide(box, isCentered);
    if (!box) continue;
    // Around a root that cannot be settled no cut gains much, and cubes cover it with the fewest boxes.
    const side = isCentered ? widestSide(box, system.box) : strategy.choose(box);
    pending.push(...halves(box, side).reverse());
  }
  return { roots: ledger.roots, undecided, pending, boxes };
}
