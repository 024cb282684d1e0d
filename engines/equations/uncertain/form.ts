/**
 * Matrix expressions in first-order form (docs/proofs/uncertain.md, "Forms"). An expression equals
 * its value at the midpoints plus a sum of terms U·Δ·V, exactly. Each Δ is the deviation of an
 * input, that of the unknown, or a remainder of second order. An equation is described by writing
 * its residual with these operations, and an input that occurs twice is still one Δ.
 */
import { shorten } from "../../../core/ball/long/mod.ts";
import * as ball from "../../../core/ball/matrix/mod.ts";
import { type BallMatrix, productUp } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { inverse } from "../../../core/ball/verify/mod.ts";
import { fromPlanes } from "../../../core/linalg/dense/mod.ts";
import { productSize, type Size, sized } from "./size.ts";

/** A deviation Δ. */
export type Source =
  | { readonly kind: "unknown" }
  | { readonly kind: "input"; readonly size: Size; readonly isComplex: boolean }
  | {
    readonly kind: "remainder";
    /** It is a continuous function of the deviations of these. */
    readonly operands: readonly Form[];
    /** Its size from theirs, or null if it may be undefined. */
    bound(deviations: readonly Size[]): Size | null;
  };

/** sign·U·Δ·V, or the same with Δᴴ. A missing factor is the identity. */
export interface Term {
  readonly source: Source;
  readonly isAdjoint: boolean;
  readonly sign: number;
  readonly left?: BallMatrix;
  readonly right?: BallMatrix;
}

/** Values at the midpoints cancel in a residual, so they get all that two doubles hold. */
const PRECISION = { slices: 5 };

function bare(source: Source): Term {
  return { source, isAdjoint: false, sign: 1 };
}

function before(u: BallMatrix, term: Term): Term {
  return { ...term, left: term.left ? multiply(u, term.left, PRECISION) : u };
}

function after(term: Term, v: BallMatrix): Term {
  return { ...term, right: term.right ? multiply(term.right, v, PRECISION) : v };
}

/** The sum as one term, if both multiply the same Δ from one side only. */
function joined(s: Term, t: Term): Term | null {
  if (s.source !== t.source || s.isAdjoint !== t.isAdjoint) return null;
  const sum = s.sign === t.sign ? ball.add : ball.subtract;
  if (s.left && t.left && !s.right && !t.right) return { ...s, left: sum(s.left, t.left) };
  if (s.right && t.right && !s.left && !t.left) return { ...s, right: sum(s.right, t.right) };
  return null;
}

/** An expression in the inputs and the unknown. */
export class Form {
  private constructor(
    /** Holds the value at the midpoints. */
    readonly center: BallMatrix,
    /** Their sum is the deviation from that value. */
    readonly terms: readonly Term[],
    /** The degree in the unknown; infinite if it is no polynomial. */
    readonly degree: number,
  ) {}

  /** One definite matrix, which the ball holds. */
  static constant(value: BallMatrix): Form {
    return new Form(value, [], 0);
  }

  /** Any member of x. Each call makes an independent one. */
  static input(x: BallMatrix): Form {
    const center = ball.midpoint(shorten(x));
    if (x.isPoint()) return Form.constant(center);
    const size = sized(fromPlanes(x, x.radii(), null));
    return new Form(center, [bare({ kind: "input", size, isComplex: x.isComplex })], 0);
  }

  /** X̃ + Z, where X̃ is the midpoint of x. An equation has one unknown. */
  static unknown(x: BallMatrix): Form {
    return new Form(ball.midpoint(shorten(x)), [bare({ kind: "unknown" })], 1);
  }

  /** The sum. */
  plus(other: Form): Form {
    const terms = [...this.terms];
    for (const term of other.terms) {
      const sums = terms.map((earlier) => joined(earlier, term)), at = sums.findIndex(Boolean);
      if (at < 0) terms.push(term);
      else terms[at] = sums[at]!;
    }
    const degree = Math.max(this.degree, other.degree);
    return new Form(ball.add(this.center, other.center), terms, degree);
  }

  /** The difference. */
  minus({ center, terms, degree }: Form): Form {
    const negated = terms.map((term) => ({ ...term, sign: -term.sign }));
    return this.plus(new Form(ball.negate(center), negated, degree));
  }

  /** The product: (F + f)(G + g) = FG + fG + Fg + fg, of which fg is a remainder. */
  times(other: Form): Form {
    const terms = [
      ...this.terms.map((term) => after(term, other.center)),
      ...other.terms.map((term) => before(this.center, term)),
    ];
    if (this.terms.length > 0 && other.terms.length > 0) {
      terms.push(bare({ kind: "remainder", operands: [this, other], bound: productSize }));
    }
    const center = multiply(this.center, other.center, PRECISION);
    return new Form(center, terms, this.degree + other.degree);
  }

  /**
   * The inverse: with W = F⁻¹, (F + f)⁻¹ = W − WfW + W·f(F + f)⁻¹f·W. Its center is not finite
   * unless F is proved nonsingular.
   */
  inverse(): Form {
    const w = inverse(this.center, PRECISION) ?? ball.widen(this.center, Infinity);
    const terms = this.terms.map((term) => ({ ...term, sign: -term.sign }));
    const bound = ([{ entries: f }]: readonly Size[]): Size | null => {
      const all = inverse(ball.widen(this.center, f));
      return all && sized(productUp(productUp(f, ball.magnitude(all)), f));
    };
    if (terms.length > 0) terms.push(bare({ kind: "remainder", operands: [this], bound }));
    return new Form(w, terms.map((term) => after(before(w, term), w)), this.degree && Infinity);
  }

  /** The conjugate transpose, of a form that is linear in inputs alone. */
  adjoint(): Form {
    if (this.terms.some(({ source }) => source.kind !== "input")) {
      throw new RangeError("Cannot take the adjoint: the form is not linear in inputs alone");
    }
    const terms = this.terms.map(({ left, right, ...term }) => ({
      ...term,
      isAdjoint: !term.isAdjoint,
      left: right && ball.adjoint(right),
      right: left && ball.adjoint(left),
    }));
    return new Form(ball.adjoint(this.center), terms, 0);
  }
}
