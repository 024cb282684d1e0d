/** Newton's method from points spread over the box. It proves nothing, and may miss roots. */
import { fromRows, zeros } from "../../../core/linalg/dense/mod.ts";
import {
  approximate,
  type Approximation,
  defineMethod,
  type Method,
  param,
} from "../../../core/plugin/mod.ts";
import { type BoxedSystem, halfWidth } from "../../../engines/roots/mod.ts";
import { dampedNewton } from "../../../engines/systems/mod.ts";
import problem from "../problem.ts";

/** Limits that differ by this share of the box, about √u, are taken for one root. */
const SAME = 1e-8;
/** A start that needs more steps is far from every root, and others will do better. */
const NEWTON_STEPS = 20;

/** The increments 1/φ, 1/φ², … of an even sequence in n dimensions, where φⁿ⁺¹ = φ + 1. */
function increments(n: number): number[] {
  let phi = 2;
  for (let previous = 0; Math.abs(phi - previous) > SAME;) {
    [previous, phi] = [phi, (1 + phi) ** (1 / (n + 1))];
  }
  return Array.from({ length: n }, (_, i) => phi ** -(i + 1));
}

const multistart: Method<BoxedSystem> = defineMethod({
  problem,
  name: "multistart",
  kind: "approximation",
  summary: "damped Newton from many starts, in floating point",
  params: { starts: param.integer(50, "the number of starts", { min: 1 }) },
  run(system, { starts }): Approximation {
    const { box } = system, steps = increments(box.length), found: number[][] = [];
    for (let k = 1; k <= starts; k++) {
      const start = Float64Array.from(box, ({ lo, hi }, i) => {
        const t = (1 / 2 + k * steps[i]) % 1;
        return (1 - t) * lo + t * hi;
      });
      const limit = dampedNewton({ ...system, start }, NEWTON_STEPS);
      if (limit.status === "failed") continue;
      const x = Array.from(limit.value.re),
        isInBox = box.every(({ lo, hi }, i) => x[i] >= lo && x[i] <= hi);
      const isKnown = found.some((y) =>
        y.every((t, i) => Math.abs(t - x[i]) <= SAME * halfWidth(box[i]))
      );
      if (isInBox && !isKnown) found.push(x);
    }
    return approximate(found.length > 0 ? fromRows(found) : zeros(0, box.length), {
      iterations: starts,
    });
  },
});
export default multistart;
