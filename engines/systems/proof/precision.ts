/** The two precisions in which a proof can take the Jacobian. */
import { BALLS, jacobian } from "../../../core/ball/autodiff/mod.ts";
import {
  type Ball,
  type Interval,
  intervalMiddle,
  intervalOfBall,
} from "../../../core/ball/scalar/mod.ts";
import { mapSparse, type Sparse } from "../../../core/linalg/sparse/mod.ts";
import { atPoint, onBox, type System } from "../system.ts";

/** Jacobians with respect to the unknowns. A string says why there is none. */
export interface Precision {
  /** The relative radius below which a box is as good as a point. */
  readonly grain: number;
  /** An approximation, with each parameter at its middle. */
  at(point: readonly Ball[]): Sparse | string;
  /** An enclosure on the box with these sides, for all parameters. */
  on(side: (i: number) => Ball): Sparse<Interval> | string;
}

/** In doubles and intervals. */
export function doublePrecision(system: System): Precision {
  const { byUnknowns } = system;
  return {
    grain: 2 ** -53,
    at: (point): Sparse | string =>
      jacobian(byUnknowns, atPoint(system, Float64Array.from(point, (t) => t.mid))),
    on: (side): Sparse<Interval> | string =>
      jacobian(byUnknowns, onBox(system, (i) => intervalOfBall(side(i)))),
  };
}

/**
 * In balls, for derivatives whose terms cancel, as those of an expanded polynomial do. Null for a
 * system with parameters, which doubles bound.
 */
export function extendedPrecision({ byUnknowns, parameters }: System): Precision | null {
  if (parameters.length > 0) return null;
  const on: Precision["on"] = (unknown): Sparse<Interval> | string => {
    const j = jacobian(byUnknowns, { arithmetic: BALLS, unknown, parameters: [] });
    if (typeof j === "string") return j;
    return { pattern: j.pattern, entry: (at): Interval => intervalOfBall(j.entry(at)) };
  };
  const at: Precision["at"] = (point): Sparse | string => {
    const j = on((i) => point[i]);
    return typeof j === "string" ? j : mapSparse(j, intervalMiddle);
  };
  return { grain: 2 ** -106, at, on };
}
