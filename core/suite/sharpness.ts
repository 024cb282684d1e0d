/** Two properties of a default method: no named one is much sharper, and nor is it on wider input. */
import { magnitude } from "../ball/matrix/magnitude.ts";
import { scaledUp } from "../ball/matrix/radii.ts";
import { meets, widen } from "../ball/matrix/sets.ts";
import { InputError } from "../errors.ts";
import { shapeOf } from "../linalg/dense/matrix.ts";
import { maxAbs } from "../linalg/dense/norms.ts";
import type { Enclosure, Outcome } from "../plugin/define/outcome.ts";
import type { Given, Method, Problem, Random } from "../plugin/define/types.ts";
import { maxRadius } from "../plugin/run/score.ts";
import { prepareInput, runMethod } from "../plugin/run/solve.ts";

/** "Much wider" is by more than this factor. */
const MUCH = 8;
/** No radius is too wide that is below this share of the largest entry, or near underflow. */
const ENOUGH = { relative: 1e-14, absolute: 1e-290 };
/** The decimal exponents of the relative radii that are drawn. */
const EXPONENTS = { least: -15, most: -3 };

/** The input with relative radii added to its matrices. */
function widened(given: Given, share: number): Given {
  if (share === 0) return given;
  const matrices = Object.entries(given.matrices).map(([name, x]) => [
    name,
    name === "start" ? x : widen(x, scaledUp(magnitude(x), share)),
  ]);
  return { ...given, matrices: Object.fromEntries(matrices) };
}

function outcomeOf(method: Method, given: Given): Outcome | null {
  try {
    return runMethod(method, prepareInput(method.problem, given)).outcome;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Whether two proofs may speak of the same value. */
function areComparable({ value: x }: Enclosure, { value: y }: Enclosure): boolean {
  return shapeOf(x) === shapeOf(y) && meets(x, y);
}

/** How `own` falls short of a rival, if it does. */
function lag({ wanted }: Problem, own: Outcome | null, rival: Outcome | null): string | undefined {
  if (!own || rival?.status !== "verified" || (wanted && !rival.claims.includes(wanted))) return;
  const [theirs, size] = [maxRadius(rival.value), maxAbs(rival.value.mid)];
  if (own.status !== "verified") return `no proof, against a radius of ${theirs.toExponential(1)}`;
  const radius = maxRadius(own.value);
  const allowed = Math.max(MUCH * theirs, ENOUGH.relative * size, ENOUGH.absolute);
  if (radius <= allowed || !areComparable(own, rival)) return;
  return `a radius of ${radius.toExponential(1)}, against ${theirs.toExponential(1)}`;
}

/** What is wrong with each property, on the input and on two widenings of it that are drawn. */
export function sharpnessFaults(
  auto: Method,
  { given, rivals, random }: { given: Given; rivals: readonly Method[]; random: Random },
): { named: string[]; wider: string[] } {
  const exponent = random.integer(EXPONENTS.least, EXPONENTS.most - 1);
  const shares = [0, 10 ** exponent, 10 ** (exponent + 1)], named: string[] = [];
  const inputs = shares.map((share) => widened(given, share));
  const own = inputs.map((input) => outcomeOf(auto, input));
  const where = (k: number): string => `with radii of ${shares[k].toExponential(0)} added`;
  for (
    const rival of rivals.filter(({ kind, name }) => kind === "enclosure" && name !== auto.name)
  ) {
    for (const k of [0, 2]) {
      const fault = lag(auto.problem, own[k], outcomeOf(rival, inputs[k]));
      if (fault) named.push(`${where(k)}: ${fault} from ${rival.name}`);
    }
  }
  const wider = [0, 1].flatMap((k) => {
    const fault = lag(auto.problem, own[k], own[k + 1]);
    return fault ? [`${where(k)}: ${fault} ${where(k + 1)}`] : [];
  });
  return { named, wider };
}
