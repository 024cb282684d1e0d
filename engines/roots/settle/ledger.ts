/**
 * The roots that are proved so far (docs/proofs/roots.md, "Settling a box"). If f takes no value
 * twice on the hull of a box and a root's enclosure, then the box holds no root but that one.
 */
import { entry, fromBalls, toDouble } from "../../../core/ball/matrix/mod.ts";
import {
  type Ball,
  ballWiden,
  intervalMiddle,
  intervalOfBall,
  magnitudeOf,
  UNIT,
} from "../../../core/ball/scalar/mod.ts";
import {
  atMiddle,
  dampedNewton,
  hullOfPieces,
  isInjectiveOn,
  proveInPieces,
  proveRoot,
  type Root,
} from "../../systems/mod.ts";
import { type Box, type BoxedSystem, hullOf, touches } from "../box.ts";
import { locate, pinnedToBoundary, type Position } from "./boundary.ts";

/** Newton's method needs few steps from a box on which f is injective. */
const NEWTON_STEPS = 20;

/** For every choice of the parameters, `box` holds exactly one root, and `sides` holds it too. */
export interface ProvedRoot {
  readonly sides: readonly Ball[];
  readonly box: Box;
  readonly pieces: readonly Root[];
  readonly position: Position;
}

/** A box that holds the sides, also as a result reports them: around plain doubles, rounded once more. */
export function reported(sides: readonly Ball[]): Box {
  const row = toDouble(fromBalls(1, sides.length, sides));
  return sides.map((_, i) => {
    const side = entry(row, 0, i);
    return intervalOfBall(ballWiden(side, 4 * UNIT * magnitudeOf(side)));
  });
}

/** Roots with disjoint boxes, so that none is listed twice. */
export class Ledger {
  readonly roots: ProvedRoot[] = [];
  /** Where proofs for all parameters were tried, and what came of them. */
  readonly #attempts: { spot: Box; root?: ProvedRoot }[] = [];

  constructor(readonly system: BoxedSystem) {}

  #prove(x: Float64Array): ProvedRoot | undefined {
    const system = { ...this.system, start: x },
      pieces = proveInPieces(system, proveRoot(system, x));
    if (typeof pieces === "string") return;
    const hull = hullOfPieces(pieces), sides = pinnedToBoundary(system, hull);
    const box = hullOf(reported(hull), reported(sides));
    const known = this.roots.find((root) => touches(root.box, box));
    if (known || !pieces.every((piece) => isInjectiveOn(piece, box))) return known;
    this.roots.push({ sides, box, pieces, position: locate(system, sides) });
    return this.roots.at(-1);
  }

  /** The root that Newton's method finds from the middle of a box, proved if it is new. */
  #rootNear(box: Box): ProvedRoot | undefined {
    const start = Float64Array.from(box, intervalMiddle);
    const found = dampedNewton({ ...this.system, start }, NEWTON_STEPS);
    let x = found.status === "failed" ? start : found.value.re;
    if (this.system.parameters.length === 0) return this.#prove(x);
    // A proof for all parameters is costly, so it is tried once for each root of their middle.
    const middle = proveRoot(atMiddle(this.system), x);
    if (typeof middle === "string") return;
    const spot = reported(middle.box);
    x = Float64Array.from(middle.box, ({ mid }) => mid);
    const earlier = this.#attempts.findLast((attempt) => touches(attempt.spot, spot));
    if (earlier) return earlier.root;
    const root = this.#prove(x);
    this.#attempts.push({ spot, root });
    return root;
  }

  /** True proves that, for every choice of the parameters, the box holds no root but a listed one. */
  settles(box: Box): boolean {
    if (!isInjectiveOn({ system: atMiddle(this.system) }, box)) return false;
    const root = this.roots.find((each) => touches(each.box, box)) ?? this.#rootNear(box);
    return root !== undefined &&
      root.pieces.every((piece) => isInjectiveOn(piece, hullOf(box, root.box)));
  }
}
