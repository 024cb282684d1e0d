/** The default method at many digits, also on input that arrives as typed decimals do. */
import { exactRatios, isExact, rationalRecipe } from "../ball/long/precision.ts";
import { BallMatrix } from "../ball/matrix/ball_matrix.ts";
import { mapStored } from "../ball/matrix/sparse_matrix.ts";
import type { Given, KnownCase, Method } from "../plugin/define/types.ts";
import { lacking } from "../plugin/run/climb.ts";
import { prepareInput, runMethod } from "../plugin/run/solve.ts";
import { proofFault } from "./containment.ts";

/** One unit in the last place, or two. */
const LAST_PLACE = Number.EPSILON;

/** The same point as exact rationals, whose doubles are a little off and have radii. */
function typedMatrix(x: BallMatrix): BallMatrix {
  const ratios = exactRatios(x);
  if (!ratios || x.beyond || x.low) return x;
  const mid = { ...x.mid, re: x.mid.re.map((y) => y * (1 + LAST_PLACE)) };
  const doubles = BallMatrix.fromParts(mid, mid.re.map((y, at) => Math.abs(y - x.mid.re[at])));
  return BallMatrix.described(doubles, rationalRecipe(() => ratios, true));
}

function typed(given: Given): Given {
  const matrices = Object.entries(given.matrices).map((
    [name, x],
  ) => [name, name === "start" ? x : mapStored(x, typedMatrix)]);
  return { ...given, matrices: Object.fromEntries(matrices) };
}

/** What is false or missing at these digits. Input with radii need not reach them. */
export function precisionFault(
  auto: Method,
  known: KnownCase,
  { digits, asTyped }: { readonly digits: number; readonly asTyped: boolean },
): string | undefined {
  const input = prepareInput(auto.problem, asTyped ? typed(known.given) : known.given);
  const { outcome } = runMethod(auto, input, { digits });
  const where = `at ${digits} digits${asTyped ? ", as typed" : ""}`;
  if (outcome.status !== "verified") {
    return runMethod(auto, input).outcome.status === "verified" ? `${where}: no proof` : undefined;
  }
  const fault = proofFault(auto.problem, outcome, known), lack = lacking(outcome, { digits });
  if (fault) return `${where}: ${fault}`;
  const isWide = !Object.values(known.given.matrices).every(isExact);
  if (lack > 0 && !isWide) {
    return `${where}: ${lack.toFixed(1)} are missing. ${outcome.notes ?? ""}`;
  }
}
