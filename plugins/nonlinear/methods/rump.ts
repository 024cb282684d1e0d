/**
 * Rump's form of Krawczyk's test: R ≈ J(x̃)⁻¹ is fixed, and K = −R f(x̃) + (I − R J(x̃ + Y))Y is
 * inflated until it lies in the interior of Y. Each step takes an interval matrix product.
 */
import { jacobian } from "../../../core/ball/autodiff/mod.ts";
import { add, BallMatrix, subtract } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { type Interval, intervalMiddle } from "../../../core/ball/scalar/mod.ts";
import { deviation } from "../../../core/ball/sparse/mod.ts";
import { mapSparse, type Sparse, toDense } from "../../../core/linalg/sparse/mod.ts";
import {
  defineMethod,
  type Enclosure,
  type Failure,
  type Method,
  param,
} from "../../../core/plugin/mod.ts";
import { atPoint, fitsDense, type System } from "../../../engines/systems/mod.ts";
import {
  enclosedResidual,
  fromApproximation,
  inflated,
  invert,
  NEWTON,
  newtonStep,
  NO_INCLUSION,
  orFail,
} from "../machinery/krawczyk.ts";
import problem from "../problem.ts";

const DOUBLE = { slices: 1 };

function toBalls(j: Sparse<Interval>): BallMatrix {
  const mid = mapSparse(j, intervalMiddle);
  return BallMatrix.fromParts(toDense(mid), toDense(deviation(j, mid)).re);
}

const rump: Method<System> = defineMethod({
  problem,
  name: "rump",
  kind: "enclosure",
  summary: "Krawczyk's test with epsilon-inflation and a fixed approximate inverse",
  citation: "Rump, Acta Numerica 19 (2010); Algorithm 2.5 of Hou and Zhang (2019)",
  params: {
    newton: NEWTON,
    "max-iterations": param.integer(15, "the most inflations", { min: 1 }),
  },
  applies: fitsDense,
  run: (system, { newton, "max-iterations": limit }): Enclosure | Failure =>
    fromApproximation(system, newton, (x): Enclosure | string => {
      const r = invert(orFail(jacobian(system.byUnknowns, atPoint(system, x))));
      const z = newtonStep(r, enclosedResidual(system, x));
      for (let step = 1, k = z; step <= limit && k.isFinite(); step++) {
        const trial = inflated(system, x, k);
        const product = multiply(BallMatrix.exact(r), toBalls(trial.jacobian), DOUBLE);
        k = add(z, multiply(subtract(BallMatrix.identity(x.length), product), trial.y, DOUBLE));
        const proof = trial.conclude(k, step);
        if (proof) return proof;
      }
      return NO_INCLUSION;
    }),
});
export default rump;
