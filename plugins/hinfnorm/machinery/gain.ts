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
import { DEFAULT_DIGITS, digitsOf, type Goal, verified } from "../../../core/plugin/mod.ts";
import { proveFromSpectrum, squareRoots } from "../../../engines/eigen/mod.ts";
import { derived } from "../../../engines/equations/mod.ts";
import type { Realization } from "../../../engines/norms/mod.ts";
import { endsOf, fromEnds } from "../../../engines/stability/mod.ts";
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

/** The largest eigenvalue of GᴴG or GGᴴ, whichever is smaller. */
function squaredNorm(g: BallMatrix, goal: Goal): BallMatrix | null {
  const tall = g.rows < g.cols ? adjoint(g) : g, back = adjoint(tall);
  const a = derived([g], 0, (precision) => multiply(back, tall, { ...precision, hermitian: true }));
  const found = a?.isFinite() && proveFromSpectrum({ a, hermitian: true }, goal, {
    conclude: ({ values }) => verified(select(values, [0], [values.cols - 1]), []),
  });
  return found && found.status === "verified" ? found.value : null;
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
export function gainAt(system: Realization, omega: BallMatrix | null, goal: Goal): Gain | null {
  const inputs = [system.a, system.b, system.c, system.d];
  for (const lost of LOST_BITS) {
    const g = derived(inputs, lost, (long) => scoped(() => transferAt(system, omega, long)));
    if (!g?.isFinite()) continue;
    const isWide = !isExact(g) && digitsOf(g) < FEW_DIGITS;
    const square = isWide ? squaredNormByEnds(g) : squaredNorm(g, goal);
    return square && { omega, square };
  }
  return null;
}
