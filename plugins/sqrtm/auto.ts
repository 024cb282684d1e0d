import { type Complex, type Matrix, maxAbs } from "../../core/linalg/dense/mod.ts";
import { defineMethod, type Method } from "../../core/plugin/mod.ts";
import {
  ILL_CONDITIONED,
  isSteady,
  nearest,
  spectrumOf,
  spoken,
  verdictOn,
} from "../../engines/equations/mod.ts";
import { proveRoot } from "./machinery/routes.ts";
import { uncertainRoot } from "./machinery/uncertain.ts";
import sqrtm, { type SqrtmInput } from "./problem.ts";

/** Rounding moves a double eigenvalue by about this share: of itself, or at zero of the matrix. */
const NEAR = 1e-7;

function cause(a: Matrix): string {
  const spectrum = spectrumOf(a);
  const found = (z: Complex): string => `A has an eigenvalue at about ${spoken(z)}`;
  const cut = nearest(spectrum.filter(({ re, im }) => Math.abs(im) < -NEAR * re), ({ re }) => re);
  if (cut.item && isSteady(a, cut.item)) {
    return `${found(cut.item)}, on or near the negative real axis, where there is no principal ` +
      "root. For another branch, take the root of cA for a complex c and divide it by √c";
  }
  const { item, distance } = nearest(spectrum, ({ re, im }) => Math.hypot(re, im));
  if (!(distance <= NEAR * maxAbs(a))) return ILL_CONDITIONED;
  return isSteady(a, item)
    ? `${found(item)}, which is too small beside its largest entry for a proof`
    : `${found(item)}, which cannot be told from zero. A singular matrix has no principal root: ` +
      "try A + εI for a small ε > 0";
}

const auto: Method<SqrtmInput> = defineMethod({
  problem: sqrtm,
  name: "auto",
  kind: "enclosure",
  summary: "encloses a root and proves that it is the principal one, in O(n³)",
  scoped: true,
  run: (input, _, goal) =>
    verdictOn({
      coefficients: [input.a],
      prove: ([a]) => proveRoot({ ...input, a }, goal),
      uncertain: uncertainRoot(input, goal.digits),
      goal: "a principal square root",
      cause: () => cause(input.a.mid),
    }),
});
export default auto;
