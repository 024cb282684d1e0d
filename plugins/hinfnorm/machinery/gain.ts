/** The proved gain at one frequency, which is a lower bound of the norm. */
import { isExact, lengthen } from "../../../core/ball/long/mod.ts";
import {
  add,
  adjoint,
  BallMatrix,
  hadamard,
  select,
  subtract,
  toDouble,
  widen,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { intervalPower } from "../../../core/ball/scalar/mod.ts";
import { norm2Up, solve } from "../../../core/ball/verify/mod.ts";
import { scoped } from "../../../core/kernel/mod.ts";
import {
  budgetOf,
  DEFAULT_DIGITS,
  digitsOf,
  type Goal,
  verified,
} from "../../../core/plugin/mod.ts";
import { proveFromSpectrum, squareRoots } from "../../../engines/eigen/mod.ts";
import { derived } from "../../../engines/equations/mod.ts";
import type { Realization } from "../../../engines/norms/mod.ts";
import { endsOf, fromEnds, signOf } from "../../../engines/stability/mod.ts";
import { IMAGINARY } from "./continuous.ts";

/** A frequency, and the square of every member's largest singular value there. */
export interface Gain {
  /** A point. Null stands for infinity. */
  readonly omega: BallMatrix | null;
  readonly square: BallMatrix;
}

/** The bits that the resolvent is expected to lose: first few, then those of a nearly undamped pole. */
const LOST_BITS = [22, 400];
/** A transfer function with fewer digits than this counts as wide. */
const FEW_DIGITS = 8;

function transferAt(
  { a, b, c, d }: Realization,
  omega: BallMatrix | null,
  precision: Precision,
): BallMatrix | null {
  const direct = lengthen(d, precision);
  if (!omega) return direct;
  const s = hadamard(lengthen(omega, precision), IMAGINARY);
  const shifted = subtract(hadamard(BallMatrix.identity(a.rows), s), lengthen(a, precision));
  const x = solve(shifted, b, precision);
  return x && add(multiply(c, x, precision), direct);
}

/** The digits wanted of a squared gain. */
export interface GainGoal extends Goal {
  /** A square that is proved below this is of no use, and none is returned. */
  readonly bar?: BallMatrix;
}

/** The largest eigenvalue of GᴴG or GGᴴ, whichever is smaller. */
function squaredNorm(g: BallMatrix, goal: GainGoal): BallMatrix | null {
  const tall = g.rows < g.cols ? adjoint(g) : g, back = adjoint(tall);
  const a = derived([g], 0, (precision) => multiply(back, tall, { ...precision, hermitian: true }));
  const found = a?.isFinite() && proveFromSpectrum({ a, hermitian: true }, goal, {
    conclude({ values }) {
      const square = select(values, [0], [values.cols - 1]);
      const isLow = goal.bar !== undefined && signOf(subtract(square, goal.bar)) < 0;
      // An exact value ends the refinement.
      return { ...verified(isLow ? BallMatrix.zeros(1, 1) : square, []), isLow };
    },
  });
  return found && found.status === "verified" && !found.isLow ? found.value : null;
}

/** The same for wide radii, by ‖G‖₂ = ‖mid G‖₂ ± ‖rad G‖₂. Its ends are squared, not a ball. */
export function squaredNormByEnds(g: BallMatrix): BallMatrix | null {
  const { mid, rad } = toDouble(g),
    center = squaredNorm(BallMatrix.exact(mid), { digits: DEFAULT_DIGITS });
  if (!center || !rad) return center;
  const reach = norm2Up(BallMatrix.exact({ ...mid, re: rad, im: null }));
  const { lo, hi } = endsOf(widen(squareRoots(center), reach));
  return fromEnds(intervalPower({ lo: Math.max(0, lo), hi }, 2));
}

/** Null if iωI − A is not proved nonsingular. */
export function gainAt(system: Realization, omega: BallMatrix | null, goal: GainGoal): Gain | null {
  const inputs = [system.a, system.b, system.c, system.d];
  // A gain of zero spends the whole budget, and each precision costs a solve of order n.
  const maxBits = budgetOf(goal, system.a.rows);
  for (const lost of LOST_BITS) {
    const g = derived(inputs, lost, (long) => scoped(() => transferAt(system, omega, long)));
    if (!g?.isFinite()) continue;
    const isWide = !isExact(g) && digitsOf(g) < FEW_DIGITS;
    const square = isWide ? squaredNormByEnds(g) : squaredNorm(g, { ...goal, maxBits });
    return square && { omega, square };
  }
  return null;
}
