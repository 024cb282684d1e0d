/** The checks of a Riccati equation's operands, and the enclosure of G = BR⁻¹Bᴴ. */
import { deferred } from "../../../core/ball/long/mod.ts";
import { adjoint, BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { solve } from "../../../core/ball/verify/mod.ts";
import {
  adjoint as adjointOf,
  maxAbs,
  modulusAt,
  subtract,
} from "../../../core/linalg/dense/mod.ts";
import { type Given, InputError, operand, squareOperand } from "../../../core/plugin/mod.ts";
import { type Quest, startOperand } from "../../../engines/equations/mod.ts";
import type { CareInput } from "../input.ts";

/** The relative asymmetry that may pass for rounding. The proof covers the matrix as it is. */
const ASYMMETRY = 1e-8;
/** G is formed once, and its rounding errors act as radii of the input: so to about 106 bits. */
const PRECISION = { slices: 4, refinements: 4 };

function hermitianOperand(given: Given, name: string, n: number): BallMatrix {
  const matrix = operand(given, name, { rows: n, cols: n }), rad = matrix.radii();
  const skew = subtract(matrix.mid, adjointOf(matrix.mid));
  const allowed = ASYMMETRY * maxAbs(matrix.mid);
  for (let i = 0; i < n; i++) {
    for (let j = i; j < n; j++) {
      if (modulusAt(skew, i * n + j) <= allowed + rad[i * n + j] + rad[j * n + i]) continue;
      throw new InputError(
        `Matrix ${name} is not Hermitian: entry (${i + 1}, ${j + 1}) is not the conjugate of ` +
          `entry (${j + 1}, ${i + 1})`,
      );
    }
  }
  return matrix;
}

/** Encloses R⁻¹Bᴴ, which turns a solution into its gain. Throws `InputError`. */
export function gainFactor(b: BallMatrix, r: BallMatrix): BallMatrix {
  const factor = solve(r, adjoint(b), PRECISION);
  if (!factor) throw new InputError("Matrix R is singular, or too nearly so to enclose R⁻¹");
  return factor;
}

/** With B and R, the map from an enclosure of X to one of the gain R⁻¹BᴴX, at the precision of X. */
export function gainOf({ b, r }: CareInput): Quest["extrasOf"] {
  if (!b || !r) return undefined;
  return (x) => {
    const factor = (x.long && solve(r, adjoint(b), x.long)) ?? gainFactor(b, r);
    return { gain: multiply(factor, x, x.long ?? PRECISION) };
  };
}

/** Encloses G = BR⁻¹Bᴴ. Throws `InputError`. */
export function reachOf(b: BallMatrix, r: BallMatrix): BallMatrix {
  const now = multiply(b, gainFactor(b, r), PRECISION);
  return deferred(now, [b, r], (precision) => {
    const factor = solve(r, adjoint(b), precision);
    return factor && multiply(b, factor, precision);
  });
}

/** Checks the operands. Throws `InputError`. */
export function prepareCare(given: Given): CareInput {
  const a = squareOperand(given, "A"), n = a.rows, { G, B, R } = given.matrices;
  if (G && (B || R)) throw new InputError("Give either G, or B and R, but not both");
  if (R && !B) throw new InputError("Matrix B is missing: R goes with B, in place of G");
  if (G?.rows === n && G.cols !== n) {
    const hint = "if it is B, as in MATLAB's care(A, B, Q), give it as B";
    throw new InputError(`Matrix G is ${n}×${G.cols}, expected ${n}×${n}; ${hint}`);
  }
  const q = hermitianOperand(given, "Q", n), start = startOperand(given, n);
  if (!B) return { a, g: hermitianOperand(given, "G", n), q, start };
  const b = operand(given, "B", { rows: n });
  const r = R ? hermitianOperand(given, "R", b.cols) : BallMatrix.identity(b.cols);
  const g = reachOf(b, r);
  if (!g.isFinite()) throw new InputError("G = BR⁻¹Bᴴ overflows binary64");
  return { a, g, q, b, r, start };
}
