/** A⁺B in two doubles, and then at rising precision for as long as digits are missing. */
import {
  inTwoDoubles,
  isBounded,
  isExact,
  isLong,
  lengthen,
  seemsSingular,
  shorten,
} from "../../core/ball/long/mod.ts";
import { type BallMatrix, intersect, midpoint } from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import {
  climb,
  defineMethod,
  failed,
  type Goal,
  INPUT_RADII,
  lacking,
  type Proof,
  stage,
  verified,
} from "../../core/plugin/mod.ts";
import { leastSquares, tallForm } from "./machinery/pseudoinverse.ts";
import problem, { type LstsqInput } from "./problem.ts";

const UNPROVED = "A is not proved to have full rank";
/** The bits that an attempt on a matrix of moderate condition loses. */
const LOSS = 32;

function run(input: LstsqInput, goal: Goal): Proof {
  const a = inTwoDoubles(input.a), b = inTwoDoubles(input.b), exact = isExact(a);
  const cause = exact ? "it is too close to a lower one" : `${INPUT_RADII} may admit a lower one`;
  const attempt = (precision: Precision, best?: Proof): Proof => {
    const at = (x: BallMatrix): BallMatrix =>
      isLong(precision) ? lengthen(x, precision) : shorten(x);
    const x = leastSquares({ a: at(a), b: at(b) }, precision);
    if (!x || !isBounded(x)) return best ?? failed(`${UNPROVED}: ${cause}`);
    const value = best?.status === "verified" ? intersect(best.value, x) : x;
    return verified(value, ["exists", "unique"]);
  };
  stage("orthonormalizing and solving");
  let first = attempt({ slices: 2 });
  if (first.status === "failed" && seemsSingular(tallForm(exact ? a : midpoint(input.a)))) {
    const whose = exact ? "its rank" : "the rank of its midpoint";
    return failed(`${UNPROVED}: ${whose} is lower modulo each of three primes`);
  }
  if (lacking(first, goal) > 0) first = attempt({ slices: 4 }, first);
  return climb(goal, { inputs: [a, b], first, loss: LOSS, patient: exact, attempt });
}

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "Cholesky QR as a preconditioner of the normal equations, which are then proved",
  run: (input, _, goal) => run(input, goal),
});
