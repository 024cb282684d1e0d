/**
 * Stein's operator Z ↦ Z − MZN in the engine's form (docs/proofs/discrete.md). For |ω| = 1, put
 * U = (I + ωM)⁻¹ and W = (I + ω̄N)⁻¹. Then
 *
 *     2U(Z − MZN)W = (2U − I)Z + Z(2W − I),
 *
 * and the eigenvalues of these sides have Re λ > 0 exactly if those of M and N have |λ| < 1.
 */
import { addIdentity, BallMatrix, hadamard, negate, scale } from "../../core/ball/matrix/mod.ts";
import type { Precision, ProductOptions } from "../../core/ball/product/mod.ts";
import * as plain from "../../core/linalg/dense/mod.ts";
import type { Complex, Matrix } from "../../core/linalg/dense/mod.ts";
import { quickInverse } from "../../core/linalg/factor/mod.ts";
import { sylvesterDerivative } from "./uncertain/derivative.ts";
import { Form } from "./uncertain/form.ts";
import type { Description } from "./uncertain/sharpen.ts";

/** The values of ω, whose moduli are exactly 1. */
const TURNS: readonly Complex[] = [
  { re: 1, im: 0 },
  { re: -1, im: 0 },
  { re: 0, im: 1 },
  { re: 0, im: -1 },
];
/** A U whose entries are below this costs too few digits to look for a better one. */
const HARMLESS = 100;
/** A complex ω makes a real equation four times as costly, so its U must be this much smaller. */
const COMPLEX_HANDICAP = 1e4;
/** Above this order the first expansions take plain products: they cost a third, and mostly do. */
const LARGE_ORDER = 100;

/** The precision for a transform of this order, where the engine asks for the given one. */
export function thrifty(order: number, precision: Precision): ProductOptions {
  return order > LARGE_ORDER && precision.slices === 2
    ? { slices: 1, rankOne: "if dense" }
    : precision;
}

/** An ω that keeps the eigenvalues of ωM away from −1. */
export function turnFor(m: Matrix): Complex {
  let best = TURNS[0], least = Infinity;
  for (const turn of TURNS) {
    const handicap = turn.im !== 0 && !m.im ? COMPLEX_HANDICAP : 1;
    if (least <= Math.max(HARMLESS, handicap)) break;
    const u = quickInverse(plain.addIdentity(plain.scale(m, turn), 1));
    const cost = u ? handicap * plain.maxAbs(u.inverse) : Infinity;
    if (cost < least) [best, least] = [turn, cost];
  }
  return best;
}

/** ω̄. */
export function turnBack({ re, im }: Complex): Complex {
  return { re, im: -im };
}

/** Encloses ωM, for an ω of `turnFor`. */
export function turned(m: BallMatrix, turn: Complex): BallMatrix {
  if (turn.im === 0) return turn.re > 0 ? m : negate(m);
  return hadamard(m, BallMatrix.exact(plain.scale(plain.identity(1), turn)));
}

/** Encloses the side 2U − I. */
export function cayleySide(u: BallMatrix): BallMatrix {
  return addIdentity(scale(u, 2), -1);
}

/** The derivative and the sides of an equation in first-order form, whose derivative is Z − MZN. */
export function steinForms(m: Form, n: Form): Required<Pick<Description, "derivative" | "sides">> {
  const turn = turnFor(m.center.mid);
  const scalar = (value: number | Complex): Form =>
    Form.constant(BallMatrix.exact(plain.scale(plain.identity(m.center.rows), value)));
  const u = scalar(1).plus(scalar(turn).times(m)).inverse();
  const w = scalar(1).plus(scalar(turnBack(turn)).times(n)).inverse();
  const [p, s] = [u, w].map((half) => scalar(2).times(half).minus(scalar(1)));
  const factors = [plain.scale(u.center.mid, 2), w.center.mid] as const;
  return { derivative: sylvesterDerivative(p.center.mid, s.center.mid, factors), sides: [p, s] };
}
