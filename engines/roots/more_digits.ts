/** Narrows a proved root to the digits that are asked for (docs/proofs/roots.md, "Settling a box"). */
import { shorten } from "../../core/ball/long/mod.ts";
import { entry, fromBalls } from "../../core/ball/matrix/mod.ts";
import {
  climb,
  type Enclosure,
  failed,
  type Goal,
  type Proof,
  verified,
} from "../../core/plugin/mod.ts";
import { longRoot } from "../systems/long/mod.ts";
import { isInjectiveOn, type System } from "../systems/mod.ts";
import { hullOf } from "./box.ts";
import { type ProvedRoot, reported } from "./settle/ledger.ts";

/** The root as one row, with a note on what limited its digits. */
export function narrowed(system: System, root: ProvedRoot, goal?: Goal): Enclosure {
  const first = verified(fromBalls(1, root.sides.length, root.sides), []);
  if (!goal || system.parameters.length > 0) return first;
  return climb(goal, {
    inputs: [],
    first,
    attempt(precision, best): Proof | null {
      const value = longRoot(system, (best ?? first).value, precision);
      if (value === null) return null;
      if (typeof value === "string") return failed(value);
      const short = shorten(value), box = reported(root.sides.map((_, i) => entry(short, 0, i)));
      const isSameRoot = isInjectiveOn(root.pieces[0], hullOf(box, root.box));
      return isSameRoot ? verified(value, []) : null;
    },
  }) as Enclosure;
}
