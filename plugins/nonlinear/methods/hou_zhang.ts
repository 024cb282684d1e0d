/**
 * Hou and Zhang's form of Krawczyk's test: one step, with R ≈ M⁻¹ for M = mid J(x̃ + Y), so that no
 * interval matrix product is needed. As published it takes RM = I, and then proves false results.
 * Here, with z = |Y|, Δ ≥ |J − M| and C = fl(I − RM), the image is K = −R f(x̃) ± w, where
 *
 *     w = |C|z + γₙ₊₁(z + |R||M|z) + |R|Δz + nη Σz.
 */
import { jacobian } from "../../../core/ball/autodiff/mod.ts";
import { BallMatrix, magnitude, productUp, widen } from "../../../core/ball/matrix/mod.ts";
import {
  addUp,
  ETA,
  gamma,
  type Interval,
  interval,
  intervalMiddle,
  mulUp,
  sumUp,
} from "../../../core/ball/scalar/mod.ts";
import { asColumn, deviation, timesUp } from "../../../core/ball/sparse/mod.ts";
import { addIdentity, type Matrix, multiply } from "../../../core/linalg/dense/mod.ts";
import { mapSparse, type Sparse, toDense } from "../../../core/linalg/sparse/mod.ts";
import {
  defineMethod,
  type Enclosure,
  type Failure,
  type Method,
} from "../../../core/plugin/mod.ts";
import { fitsDense, onBox, type System } from "../../../engines/systems/mod.ts";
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

/** The w of the header: an upper bound of |I − RJ|z for every member J. */
export function contractionUp(r: Matrix, j: Sparse<Interval>, z: Float64Array): Matrix {
  const n = z.length, g = gamma(n + 1), m = mapSparse(j, intervalMiddle);
  const sizeTimes = (a: Matrix, v: Float64Array): Float64Array =>
    productUp(magnitude(BallMatrix.exact(a)), asColumn(v)).re;
  const spread = timesUp(deviation(j, m), z), size = timesUp(mapSparse(m, Math.abs), z);
  const throughR = sizeTimes(r, spread.map((x, i) => addUp(x, mulUp(g, size[i]))));
  const defect = sizeTimes(addIdentity(multiply(r, toDense(m)), -1), z);
  const underflow = mulUp(n * ETA, z.reduce(addUp));
  return asColumn(z.map((x, i) => sumUp(defect[i] + mulUp(g, x) + throughR[i] + underflow)));
}

const houZhang: Method<System> = defineMethod({
  problem,
  name: "hou-zhang",
  kind: "enclosure",
  summary: "one Krawczyk step with the inverse of the Jacobian's midpoint, repaired to be sound",
  citation: "Hou and Zhang (2019), Algorithm 4.1",
  params: { newton: NEWTON },
  applies: fitsDense,
  run: (system, { newton }): Enclosure | Failure =>
    fromApproximation(system, newton, (x): Enclosure | string => {
      const f = enclosedResidual(system, x);
      const atCenter = orFail(jacobian(system.byUnknowns, onBox(system, (i) => interval(x[i]))));
      const trial = inflated(system, x, newtonStep(invert(mapSparse(atCenter, intervalMiddle)), f));
      const r = invert(mapSparse(trial.jacobian, intervalMiddle));
      const w = contractionUp(r, trial.jacobian, magnitude(trial.y).re);
      return trial.conclude(widen(newtonStep(r, f), w), 1) ?? NO_INCLUSION;
    }),
});
export default houZhang;
