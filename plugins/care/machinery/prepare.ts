/** The checks of a Riccati equation's operands, and the enclosure of G = BR⁻¹Bᴴ. */
import { deferred, lengthen } from "../../../core/ball/long/mod.ts";
import { add, adjoint, BallMatrix, subtract } from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { solve } from "../../../core/ball/verify/mod.ts";
import { type Given, InputError, operand, squareOperand } from "../../../core/plugin/mod.ts";
import {
  bothDivided,
  descriptorOperand,
  hermitianOperand,
  rightDivided,
  SINGULAR_DESCRIPTOR,
} from "../../../engines/control/mod.ts";
import { type Quest, startOperand } from "../../../engines/equations/mod.ts";
import type { CareInput, General } from "../input.ts";

/** G is formed once, and its rounding errors act as radii of the input: so to about 106 bits. */
const PRECISION = { slices: 4, refinements: 4 };

/** Encloses R⁻¹Bᴴ, which turns a solution into its gain. Throws `InputError`. */
function gainFactor(b: BallMatrix, r: BallMatrix): BallMatrix {
  const factor = solve(r, adjoint(b), PRECISION);
  if (!factor) throw new InputError("Matrix R is singular, or too nearly so to enclose R⁻¹");
  return factor;
}

/** Encloses the gain R⁻¹(BᴴXE + Sᴴ), given an enclosure of R⁻¹BᴴX. */
export function wholeGain(
  { r, general }: CareInput,
  part: BallMatrix,
  precision: Precision,
): BallMatrix {
  const { s, e } = general ?? {}, gain = e ? multiply(part, e, precision) : part;
  if (!s || !r) return gain;
  return add(gain, (part.long && solve(r, adjoint(s), precision)) ?? gainFactor(s, r));
}

/** With B and R, the map from an enclosure of X to one of the gain, at the precision of X. */
export function gainOf(input: CareInput): Quest["extrasOf"] {
  const { b, r } = input;
  if (!b || !r) return undefined;
  return (x) => {
    const factor = (x.long && solve(r, adjoint(b), x.long)) ?? gainFactor(b, r);
    const precision = x.long ?? PRECISION;
    return { gain: wholeGain(input, multiply(factor, x, precision), precision) };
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

/** Encloses M − YR⁻¹Sᴴ. */
function lessCrossTerm(m: BallMatrix, [y, r, s]: readonly BallMatrix[]): BallMatrix {
  const now = subtract(m, multiply(y, gainFactor(s, r), PRECISION));
  return deferred(now, [m, y, r, s], (precision) => {
    const factor = solve(r, adjoint(s), precision);
    return factor && subtract(lengthen(m, precision), multiply(y, factor, precision));
  });
}

/**
 * The equation of (A − BR⁻¹Sᴴ)E⁻¹ and E⁻ᴴ(Q − SR⁻¹Sᴴ)E⁻¹, whose residual is that of the general one
 * between E⁻ᴴ and E⁻¹. Throws `InputError`.
 */
export function withGeneral(input: CareInput, general: General): CareInput {
  const { b, r } = input, { s, e } = general, crossed = s && b && r;
  if (!s && !e) return input;
  const a = rightDivided(crossed ? lessCrossTerm(general.a, [b, r, s]) : general.a, e);
  const q = bothDivided(crossed ? lessCrossTerm(general.q, [s, r, s]) : general.q, e);
  if (a && q) return { ...input, a, q, general };
  throw new InputError(e ? `Matrix ${SINGULAR_DESCRIPTOR}` : "The terms with S overflow binary64");
}

function standardOperands(given: Given): CareInput {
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

/** Checks the operands. Throws `InputError`. */
export function prepareCare(given: Given): CareInput {
  const input = standardOperands(given), { a, b, q } = input, { S } = given.matrices;
  if (S && !b) throw new InputError("Matrix S goes with B and R, in place of G");
  const s = S && operand(given, "S", b);
  return withGeneral(input, { a, q, s, e: descriptorOperand(given, a.rows) });
}
