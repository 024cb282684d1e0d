/** The matrix E of a descriptor system Ex′ = Ax + Bu, which is divided out inside the proof. */
import { isExact } from "../../core/ball/long/mod.ts";
import { addIdentity, adjoint, type BallMatrix, maxUp } from "../../core/ball/matrix/mod.ts";
import { solve } from "../../core/ball/verify/mod.ts";
import { type Given, operand } from "../../core/plugin/mod.ts";
import { derived } from "../equations/mod.ts";

/** The bits that a division may lose: those of an E that is singular to working precision. */
const LOST_BITS = 64;

/** Why a descriptor system is refused. */
export const SINGULAR_DESCRIPTOR = "E is singular, or too nearly so to enclose E⁻¹ for every " +
  "member; only a nonsingular E is supported, so eliminate the algebraic states first";

/** Encloses E⁻¹X at any precision. Null unless E is proved nonsingular. An absent E is I. */
export function leftDivided(e: BallMatrix | undefined, x: BallMatrix): BallMatrix | null {
  const quotient = e ? derived([e, x], LOST_BITS, (precision) => solve(e, x, precision)) : x;
  return quotient?.isFinite() ? quotient : null;
}

/** Encloses XE⁻¹ likewise. */
export function rightDivided(x: BallMatrix, e: BallMatrix | undefined): BallMatrix | null {
  const quotient = leftDivided(e && adjoint(e), adjoint(x));
  return quotient && (e ? adjoint(quotient) : x);
}

/** The operand E, unless it is absent or exactly the identity. Throws `InputError`. */
export function descriptorOperand(given: Given, n: number): BallMatrix | undefined {
  const e = given.matrices.E && operand(given, "E", { rows: n, cols: n });
  return e && isExact(e) && maxUp(addIdentity(e, -1)) === 0 ? undefined : e;
}

/** Encloses E⁻ᴴXE⁻¹ likewise. */
export function bothDivided(x: BallMatrix, e: BallMatrix | undefined): BallMatrix | null {
  const half = rightDivided(x, e);
  return half && leftDivided(e && adjoint(e), half);
}
