/** The proved gain at one frequency, which is a lower bound of the norm. */
import { lengthen } from "../../../core/ball/long/mod.ts";
import {
  add,
  adjoint,
  BallMatrix,
  hadamard,
  select,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { solve } from "../../../core/ball/verify/mod.ts";
import { scoped } from "../../../core/kernel/mod.ts";
import { type Goal, verified } from "../../../core/plugin/mod.ts";
import { proveFromSpectrum } from "../../../engines/eigen/mod.ts";
import { derived } from "../../../engines/equations/mod.ts";
import type { Realization } from "../../../engines/norms/mod.ts";
import { IMAGINARY } from "./continuous.ts";

/** A frequency, and the square of every member's largest singular value there. */
export interface Gain {
  /** A point. Null stands for infinity. */
  readonly omega: BallMatrix | null;
  readonly square: BallMatrix;
}

/** The bits that the resolvent is expected to lose: first few, then those of a nearly undamped pole. */
const LOST_BITS = [22, 400];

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

/** Null if iωI − A is not proved nonsingular. */
export function gainAt(system: Realization, omega: BallMatrix | null, goal: Goal): Gain | null {
  const gram = (precision: Precision): BallMatrix | null =>
    scoped(() => {
      const g = transferAt(system, omega, precision);
      if (!g) return null;
      const tall = g.rows < g.cols ? adjoint(g) : g;
      return multiply(adjoint(tall), tall, { ...precision, hermitian: true });
    });
  for (const lost of LOST_BITS) {
    const a = derived([system.a, system.b, system.c, system.d], lost, gram);
    const found = a?.isFinite() && proveFromSpectrum({ a, hermitian: true }, goal, {
      conclude: ({ values }) => verified(select(values, [0], [values.cols - 1]), []),
    });
    if (found && found.status === "verified") return { omega, square: found.value };
  }
  return null;
}
