/**
 * Plain Krawczyk bisection. For any R, every root in a box X with the middle c lies in
 *
 *     K = c − R f(c) + (I − R J(X))(X − c).
 *
 * A box is dropped if f(X) misses 0, cut down to K while that gains, and else halved across its
 * widest side. The boxes that close in on a root are settled as in `auto`.
 */
import { evaluate, jacobian } from "../../../core/ball/autodiff/mod.ts";
import {
  interval,
  intervalAdd,
  intervalMiddle,
  intervalMul,
  intervalSub,
  isBounded,
} from "../../../core/ball/scalar/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import { forEachEntry, mapSparse, toDense } from "../../../core/linalg/sparse/mod.ts";
import { defineMethod, type Enclosure, type Method } from "../../../core/plugin/mod.ts";
import {
  type Box,
  type BoxedSystem,
  forward,
  meet,
  repeated,
  report,
  search,
  widestSide,
} from "../../../engines/roots/mod.ts";
import { onBox } from "../../../engines/systems/mod.ts";
import problem from "../problem.ts";

/** X ∩ K, which is X where there is no K. Null if X holds no root. */
function krawczykStep(system: BoxedSystem, box: Box): Box | null {
  if (!forward(system, box)) return null;
  const n = box.length, c = box.map((side) => interval(intervalMiddle(side)));
  const f = evaluate(system.tape, onBox(system, (i) => c[i]));
  const j = jacobian(system.byUnknowns, onBox(system, (i) => box[i]));
  if (typeof f === "string" || typeof j === "string") return box;
  const r = inverse(toDense(mapSparse(j, intervalMiddle)));
  if (!r) return box;
  const sides = box.map((side, i) => {
    const weight = box.map((_, k) => interval(r.re[i * n + k]));
    const defect = box.map((_, k) => interval(Number(k === i)));
    forEachEntry(j, (slope, row, k): void => {
      defect[k] = intervalSub(defect[k], intervalMul(weight[row], slope));
    });
    const step = f.map((y, k) => intervalMul(weight[k], y)).reduce(intervalAdd);
    const spread = defect.map((d, k) => intervalMul(d, intervalSub(box[k], c[k]))).reduce(
      intervalAdd,
    );
    const image = intervalAdd(c[i], intervalSub(spread, step));
    return isBounded(image) ? meet(side, image) : side;
  });
  return sides.every((side) => side !== null) ? sides : null;
}

const krawczyk: Method<BoxedSystem> = defineMethod({
  problem,
  name: "krawczyk",
  kind: "enclosure",
  summary: "Krawczyk's operator and bisection of the widest side",
  citation: "Krawczyk, Computing 4 (1969); Moore and Jones, SIAM J. Numer. Anal. 14 (1977)",
  run(system): Enclosure {
    const choose = (box: Box): number => widestSide(box, system.box);
    return report(
      system,
      search(system, { prune: repeated((box) => krawczykStep(system, box)), choose }),
    );
  },
});
export default krawczyk;
