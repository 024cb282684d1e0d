/** Raises the precision where two doubles give no proof, or too few digits. */
import { shorten } from "../../../core/ball/long/mod.ts";
import { BallMatrix, isInside, toDouble, transpose } from "../../../core/ball/matrix/mod.ts";
import type { Precision } from "../../../core/ball/product/mod.ts";
import { asColumn } from "../../../core/ball/sparse/mod.ts";
import {
  ascend,
  BITS_PER_DIGIT,
  type Enclosure,
  explain,
  failed,
  type Failure,
  type Goal,
  verified,
} from "../../../core/plugin/mod.ts";
import { longRoot, longSystem } from "../../../engines/systems/long/mod.ts";
import { regionAround, searchNear, SMALL, type System } from "../../../engines/systems/mod.ts";

/** A system that has no proof yet gets this many bits beyond the goal: most such roots are multiple. */
const DOUBTFUL_BITS = 512;

/** The claims about a long enclosure. It keeps an earlier region if it lies in that. */
function withRegion(
  system: System,
  value: BallMatrix,
  earlier: Enclosure | Failure,
  precision: Precision,
): Enclosure {
  const short = toDouble(shorten(value)), { iterations, history } = earlier;
  if (earlier.status === "verified" && earlier.region && isInside(short, earlier.region)) {
    return { ...earlier, value };
  }
  const long = longSystem(system, precision),
    any = BallMatrix.exact(asColumn(short.mid.re.map(() => 1)));
  const isInjective = (radii: Float64Array): boolean =>
    typeof long.image(transpose(BallMatrix.fromParts(short.mid, radii)), any) !== "string";
  const region = short.isFinite() ? regionAround(short, isInjective) : null;
  if (region) return verified(value, ["exists", "unique"], { iterations, history, region });
  const notes = [
    "Uniqueness is not proved: the Jacobian varies too much between adjacent doubles.",
  ];
  return verified(value, ["exists"], { iterations, history, notes });
}

/** The best proof within the budget for a system without parameters, given what two doubles gave. */
export function withMoreDigits(
  system: System,
  first: Enclosure | Failure,
  given: Goal,
): Enclosure | Failure {
  const hasProof = first.status === "verified";
  if (!hasProof && system.names.length > SMALL) return first;
  const doubtful = Math.ceil(given.digits * BITS_PER_DIGIT) + DOUBTFUL_BITS;
  const goal = hasProof ? given : { ...given, maxBits: given.maxBits || doubtful };
  const start = hasProof ? first.value : BallMatrix.exact(asColumn(searchNear(system).last));
  const row = hasProof ? start : transpose(start);
  const summit = ascend(goal, {
    inputs: [],
    first,
    attempt(precision, best): Enclosure | Failure | null {
      const value = longRoot(system, best?.value ?? row, precision);
      if (!value || typeof value === "string") return value === null ? null : failed(value);
      return withRegion(system, value, best ?? first, precision);
    },
  });
  return summit.proof.status === "failed" ? first : explain(summit, goal);
}
