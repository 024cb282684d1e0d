/**
 * The interval iteration (5.1) of Hashemi and Dehghan, X ← G(X) ∩ X with G(X) = −B⁻¹(AX² + C),
 * which needs no A⁻¹. If G(Y) ⊂ Y, then Y holds a solvent (Brouwer) and so does every iterate from
 * Y; if also 2‖B⁻¹A‖‖Y‖ < 1, then G contracts and Y holds no other. The paper starts from the point
 * 0, where the intersection is empty: here Y comes from iterating a point and inflating it.
 */
import {
  add,
  BallMatrix,
  filled,
  intersect,
  isInside,
  magnitude,
  negate,
  normInfUp,
  subtract,
  widen,
} from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { mulUp, pow2 } from "../../../core/ball/scalar/mod.ts";
import { inverse } from "../../../core/ball/verify/mod.ts";
import { addScaled, type Matrix, maxAbs, zeros } from "../../../core/linalg/dense/mod.ts";
import {
  defineMethod,
  type Enclosure,
  failed,
  type Failure,
  maxRadius,
  type Method,
  param,
  slicesParam,
} from "../../../core/plugin/mod.ts";
import { CITATION, solventIn } from "../machinery/krawczyk_search.ts";
import qme, { type QmeInput } from "../problem.ts";

type Step = (x: BallMatrix) => BallMatrix;

/** A ball that is not invariant after this many rounds of growth is taken never to be. */
const INFLATIONS = 30;
/** Slow growth keeps a weak contraction from being lost. No radius starts below rounding error. */
const INFLATION = { factor: 1.05, relative: pow2(-50), absolute: pow2(-1000) };
/** A relative step this small is within a few hundred rounding errors of the fixed point. */
const SETTLED = 1e-13;
/** The enclosure is iterated on while each step shrinks it at least by this factor. */
const PROGRESS = 0.999;

/** The point at which the iteration settles, to rounding error; null if it does not. */
function settle(g: Step, start: Matrix, limit: number): BallMatrix | null {
  let x = BallMatrix.exact(start);
  for (let step = 0; step < limit && x.isFinite(); step++) {
    const next = BallMatrix.exact(g(x).mid);
    if (maxAbs(subtract(next, x).mid) <= SETTLED * maxAbs(next.mid)) return next;
    x = next;
  }
  return null;
}

/** A ball around x that G maps into itself, or null. */
function invariantBall(g: Step, x: BallMatrix): BallMatrix | null {
  const floor = filled(x, maxAbs(x.mid) * INFLATION.relative + INFLATION.absolute);
  let y = x;
  for (let round = 0; round < INFLATIONS && y.isFinite(); round++) {
    const image = g(y);
    if (isInside(image, y)) return y;
    y = widen(x, addScaled(floor, INFLATION.factor, magnitude(subtract(image, x))));
  }
  return null;
}

function enclose(input: QmeInput, slices: number, limit: number): Enclosure | Failure {
  const { a, b, c } = input, precision = { slices }, bInverse = inverse(b, precision);
  if (!bInverse) return failed("B is not proved nonsingular at this precision");
  const g: Step = (x) => {
    const inner = add(multiply(a, multiply(x, x, precision), precision), c);
    return negate(multiply(bInverse, inner, precision));
  };
  const point = settle(g, input.start ?? zeros(a.rows, a.cols), limit);
  if (!point) return failed(`the iteration diverges, or does not settle in ${limit} steps`);
  const y = invariantBall(g, point);
  if (!y) return failed("the interval iteration widens every box around the solvent; try auto");
  let x = g(y), iterations = 1;
  for (let width = Infinity; maxRadius(x) < PROGRESS * width && iterations < limit; iterations++) {
    width = maxRadius(x);
    x = intersect(g(x), x);
  }
  const unique = mulUp(normInfUp(multiply(bInverse, a, precision)), normInfUp(y)) < 0.5;
  return solventIn(x, unique ? y : null, iterations);
}

const functionalIteration: Method<QmeInput> = defineMethod({
  problem: qme,
  name: "functional-iteration",
  kind: "enclosure",
  summary: "the interval iteration X ← −B⁻¹(AX² + C), for nonsingular B and any A",
  citation: `${CITATION}, (5.1)`,
  params: {
    slices: slicesParam(),
    "max-iterations": param.integer(500, "most steps in each phase", { min: 1, max: 100000 }),
  },
  applies: ({ b }) => inverse(b) !== null || "B is singular, or too nearly so",
  run: (input, params) => enclose(input, params.slices, params["max-iterations"]),
});
export default functionalIteration;
