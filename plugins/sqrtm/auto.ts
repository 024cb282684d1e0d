import { maxAbs } from "../../core/linalg/dense/mod.ts";
import { defineMethod, failed, type Method } from "../../core/plugin/mod.ts";
import {
  encloseWanted,
  nearest,
  otherCause,
  spectrumOf,
  spoken,
} from "../../engines/equations/mod.ts";
import { principalRoots } from "./machinery/approximation.ts";
import { SQUARE_ROOT } from "./machinery/equation.ts";
import sqrtm, { type SqrtmInput } from "./problem.ts";

function cause({ a }: SqrtmInput): string {
  const tolerance = 1e-7 * maxAbs(a.mid);
  const { item, distance } = nearest(
    spectrumOf(a.mid),
    ({ re, im }) => Math.hypot(Math.max(re, 0), im),
  );
  if (!(distance <= tolerance)) return otherCause([a]);
  const found = `A has an eigenvalue at about ${spoken(item)}`;
  return item.re < -1e-7 * tolerance
    ? `${found}, on or near the negative real axis, where there is no principal root. For another ` +
      "branch, take the root of cA for a complex c and divide it by √c"
    : `${found}, which is zero or too small beside its largest entry. A singular matrix has no ` +
      "principal root: try A + εI for a small ε > 0";
}

const auto: Method<SqrtmInput> = defineMethod({
  problem: sqrtm,
  name: "auto",
  kind: "enclosure",
  summary: "encloses a root and proves that it is the principal one, in O(n³)",
  run: (input, _, { digits }) =>
    encloseWanted(SQUARE_ROOT, input, { approximations: principalRoots, digits }) ??
      failed(`could not prove a principal square root: ${cause(input)}`),
});
export default auto;
