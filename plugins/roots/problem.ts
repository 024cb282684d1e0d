import { entry, fromBalls } from "../../core/ball/matrix/mod.ts";
import {
  ball,
  interval,
  intervalMiddle,
  intervalOfBall,
  isBounded,
} from "../../core/ball/scalar/mod.ts";
import { asColumn } from "../../core/ball/sparse/mod.ts";
import { normFrobenius, shapeOf } from "../../core/linalg/dense/mod.ts";
import {
  type Approximation,
  defineProblem,
  type Enclosure,
  type Given,
  InputError,
  operand,
  param,
  type Plot,
  type PlotLayer,
  type Problem,
} from "../../core/plugin/mod.ts";
import { type BoxedSystem, equationWithDoubtfulPower, radiusOf } from "../../engines/roots/mod.ts";
import {
  completeSystem,
  counted,
  isReversed,
  type Range,
  readSystem,
  residualAt,
} from "../../engines/systems/mod.ts";

/** About a minute's work on a polynomial system of ten unknowns. */
const DEFAULT_BUDGET = 200_000;
/** A search keeps a number for each unknown and parameter in each operation: this many take 128 MB. */
const MAX_TABLE = 2 ** 24;

function givenRanges(given: Given): Range[] | undefined {
  if (!given.matrices.box) return;
  const box = operand(given, "box");
  if (box.isComplex) throw new InputError("Matrix box is complex, but a system is real");
  if (box.cols !== 2) {
    throw new InputError(`Matrix box is ${shapeOf(box)}, expected a row [lo hi] for each unknown`);
  }
  return Array.from({ length: box.rows }, (_, i): Range => {
    const range = [entry(box, i, 0), entry(box, i, 1)] as const;
    if (isReversed(range)) {
      throw new InputError(`Matrix box has the ends of row ${i + 1} in reverse`);
    }
    return range;
  });
}

const roots: Problem<BoxedSystem> = defineProblem({
  name: "roots",
  summary: "all roots of a system of equations in a box",
  equation: "f(x) = 0",
  document: "SYSTEM",
  operands: [{ name: "box", summary: "a row [lo hi] for each unknown", flag: "box" }],
  options: {
    "max-boxes": param.integer(DEFAULT_BUDGET, "the most boxes to examine", { min: 1 }),
  },
  outputs: [{ name: "x", summary: "a row for each root, which holds no other", form: "rows" }],
  claims: { complete: "the box holds no other root" },
  prepare(given, options): BoxedSystem {
    const own = givenRanges(given),
      draft = readSystem(given, own?.length),
      ranges = own ?? draft.box;
    if (ranges instanceof InputError) throw ranges;
    if (ranges.length !== draft.names.length) {
      const unknowns = counted(draft.names.length, "unknown");
      throw new InputError(`The box has ${counted(ranges.length, "side")} for ${unknowns}`);
    }
    const box = ranges.map(([lo, hi]) => interval(intervalOfBall(lo).lo, intervalOfBall(hi).hi));
    if (!box.every(isBounded)) throw new InputError("The box overflows");
    const system = completeSystem(draft, Float64Array.from(box, intervalMiddle));
    const steps = system.tape.ops.length, inputs = box.length + system.parameters.length;
    if (steps * inputs > MAX_TABLE) {
      throw new InputError(
        `Cannot search: ${steps} operations times ${inputs} unknowns and parameters exceed ${MAX_TABLE}`,
      );
    }
    const doubtful = equationWithDoubtfulPower(system, box);
    if (doubtful !== null) {
      throw new InputError(
        `Cannot search: a power in equation ${doubtful} may have a negative base, and its exponent may be ` +
          "an integer. Write that as a plain integer of at most 2^30, or take abs() of the base",
      );
    }
    return { ...system, ranges, box, budget: options["max-boxes"] as number };
  },
  size: ({ names }): number => names.length,
  labels: ({ names }): readonly string[] => names,
  plot({ names, box }): (result: Enclosure | Approximation) => Plot {
    if (names.length > 2) {
      throw new InputError(`Cannot plot ${names.length} unknowns, only one or two`);
    }
    const whole = fromBalls(
      1,
      box.length,
      box.map((side) => ball(intervalMiddle(side), radiusOf(side))),
    );
    return (result): Plot => {
      const undecided = result.status === "verified" ? result.undecided : undefined;
      const layers = Object.entries({ "box": whole, undecided, "roots": result.value })
        .flatMap(([label, sets]): PlotLayer[] => sets ? [{ label, shape: "boxes", sets }] : []);
      return { axes: [names[0], names[1]], layers };
    };
  },
  residual(system, { rows, cols, re }): number {
    const norms = Float64Array.from({ length: rows }, (_, i) => {
      const f = residualAt(system, re.subarray(i * cols, (i + 1) * cols));
      return typeof f === "string" ? NaN : normFrobenius(asColumn(f));
    });
    return normFrobenius(asColumn(norms));
  },
});
export default roots;
