/**
 * The Riccati equation in first-order form. With B and R these are the uncertain inputs, not G, and
 * the quadratic term is XB times the gain R⁻¹BᴴX: both vary far less than moduli would suggest.
 */
import {
  type Description,
  Form,
  sylvesterDerivative,
  type Uncertain,
} from "../../../engines/equations/mod.ts";
import type { CareInput } from "../input.ts";

/** XGX, XG and GX, with the terms of S, and the gain. */
interface Feedback {
  readonly quadratic: Form;
  readonly left: Form;
  readonly right: Form;
  readonly gain?: Form;
}

/** E⁻¹ and its adjoint, applied from the side on which they stand in the equation. */
interface Division {
  before(m: Form): Form;
  after(m: Form): Form;
}

function divisionBy(e?: Form): Division {
  const right = e?.inverse(), left = e?.adjoint().inverse();
  return { before: (m) => left?.times(m) ?? m, after: (m) => right ? m.times(right) : m };
}

function feedbackOf(input: CareInput, x: Form, { before, after }: Division): Feedback {
  if (!input.b || !input.r) {
    const g = Form.input(input.g), right = g.times(x);
    return { quadratic: x.times(right), left: x.times(g), right };
  }
  const b = Form.input(input.b), weight = Form.input(input.r).inverse();
  const s = input.general?.s && Form.input(input.general.s), bx = b.adjoint().times(x);
  const xb = s ? x.times(b).plus(before(s)) : x.times(b);
  const gain = weight.times(s ? bx.plus(after(s.adjoint())) : bx);
  return {
    quadratic: xb.times(gain),
    left: xb.times(weight).times(b.adjoint()),
    right: b.times(gain),
    gain,
  };
}

function describe(input: CareInput, x: Form): Description {
  const given = input.general ?? input, e = input.general?.e && Form.input(input.general.e);
  const division = divisionBy(e), { before, after } = division, dynamics = Form.input(given.a);
  const a = after(dynamics),
    back = before(dynamics.adjoint()),
    q = before(after(Form.input(given.q)));
  const { quadratic, left, right, gain } = feedbackOf(input, x, division);
  const p = left.minus(back), s = right.minus(a);
  return {
    residual: quadratic.minus(back.times(x)).minus(x.times(a)).minus(q),
    derivative: sylvesterDerivative(p.center.mid, s.center.mid),
    extras: gain && { gain: e ? gain.times(e) : gain },
    sides: [p, s],
  };
}

/** The equation with uncertain coefficients. */
export function uncertainRiccati(input: CareInput, digits: number): Uncertain {
  return {
    shape: input.a,
    digits,
    distinction: { claim: "stabilizing", required: true },
    describe: (x) => describe(input, x),
  };
}
