/**
 * The equation in first-order form. For any fixed K, with C = A − BK and T = R + BᴴXB,
 *
 *     F(X) + EᴴXE = CᴴXC + Q − SK − KᴴSᴴ + KᴴRK − (CᴴXB + S − KᴴR)T⁻¹(BᴴXC + Sᴴ − RK).
 *
 * With the gain of the midpoints for K, the last term is of second order.
 */
import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { adjoint, zeros } from "../../../core/linalg/dense/mod.ts";
import {
  type Description,
  Form,
  steinForms,
  type Uncertain,
} from "../../../engines/equations/mod.ts";
import type { DareInput } from "../input.ts";
import { closedLoop, midpointsOf } from "./floating.ts";

function describe(input: DareInput, x: Form): Description {
  const [a, b, q, r, s] = [input.a, input.b, input.q, input.r, input.s].map(Form.input);
  const near = closedLoop(midpointsOf(input), x.center.mid)?.gain ??
    zeros(input.b.cols, input.b.rows);
  const [k, kBack] = [near, adjoint(near)].map((m) => Form.constant(BallMatrix.exact(m)));
  const c = a.minus(b.times(k)), cBack = c.adjoint(), xc = x.times(c), xb = x.times(b);
  const weight = r.plus(b.adjoint().times(xb)).inverse();
  const slack = b.adjoint().times(xc).plus(s.adjoint()).minus(r.times(k));
  const slackBack = cBack.times(xb).plus(s).minus(kBack.times(r));
  const correction = weight.times(slack);
  const cost = q.minus(s.times(k)).minus(kBack.times(s.adjoint())).plus(kBack.times(r).times(k));
  const next = cBack.times(xc).plus(cost).minus(slackBack.times(correction));
  const e = input.e && Form.input(input.e), right = e?.inverse(), left = e?.adjoint().inverse();
  const before = (m: Form): Form => left?.times(m) ?? m;
  const after = (m: Form): Form => right ? m.times(right) : m;
  return {
    residual: x.minus(before(after(next))),
    ...steinForms(
      before(cBack.minus(slackBack.times(weight).times(b.adjoint()))),
      after(c.minus(b.times(correction))),
    ),
    extras: { gain: k.plus(correction) },
  };
}

/** The equation with uncertain coefficients. */
export function uncertainRiccati(input: DareInput, digits: number): Uncertain {
  return {
    shape: input.a,
    digits,
    distinction: { claim: "stabilizing", required: true },
    describe: (x) => describe(input, x),
  };
}
