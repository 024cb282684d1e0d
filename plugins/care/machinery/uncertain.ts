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

/** XGX, XG and GX, and the further outputs. */
interface Feedback extends Pick<Description, "extras"> {
  readonly quadratic: Form;
  readonly left: Form;
  readonly right: Form;
}

function feedbackOf(input: CareInput, x: Form): Feedback {
  if (!input.b || !input.r) {
    const g = Form.input(input.g), right = g.times(x);
    return { quadratic: x.times(right), left: x.times(g), right };
  }
  const b = Form.input(input.b), weight = Form.input(input.r).inverse();
  const xb = x.times(b), gain = weight.times(b.adjoint().times(x));
  return {
    quadratic: xb.times(gain),
    left: xb.times(weight).times(b.adjoint()),
    right: b.times(gain),
    extras: { gain },
  };
}

function describe(input: CareInput, x: Form): Description {
  const a = Form.input(input.a), { quadratic, left, right, extras } = feedbackOf(input, x);
  const p = left.minus(a.adjoint()), s = right.minus(a);
  return {
    residual: quadratic.minus(a.adjoint().times(x)).minus(x.times(a)).minus(Form.input(input.q)),
    derivative: sylvesterDerivative(p.center.mid, s.center.mid),
    extras,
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
