/** (AX + B)X + C = 0 in first-order form. Its derivative has the sides of `equation.ts`. */
import { addIdentity, BallMatrix, scale } from "../../../core/ball/matrix/mod.ts";
import {
  type Description,
  Form,
  sylvesterDerivative,
  type Uncertain,
} from "../../../engines/equations/mod.ts";
import type { QmeInput } from "../input.ts";
import { clearRadius, separatingRadius } from "./spectrum.ts";

function describe(input: QmeInput, x: Form): Description {
  const [a, b, c] = [input.a, input.b, input.c].map(Form.input), t = a.times(x).plus(b);
  const pencil = { t: t.center.mid, a: a.center.mid }, near = x.center.mid;
  const rho = separatingRadius(near, pencil) ?? clearRadius(near, pencil);
  const scalar = (value: number): Form =>
    Form.constant(addIdentity(BallMatrix.zeros(near.rows, near.rows), value));
  const m = t.plus(scalar(rho).times(a)).inverse(), w = scalar(rho).minus(x).inverse();
  const p = scalar(1).minus(scalar(2 * rho).times(m).times(a));
  const s = scalar(2 * rho).times(w).minus(scalar(1));
  const factors = [scale(m.center, 2 * rho).mid, w.center.mid] as const;
  return {
    residual: t.times(x).plus(c),
    derivative: sylvesterDerivative(p.center.mid, s.center.mid, factors),
    sides: [p, s],
  };
}

/** The equation with uncertain coefficients. */
export function uncertainQuadratic(input: QmeInput, digits: number): Uncertain {
  return {
    shape: input.a,
    digits,
    distinction: { claim: "minimal", required: false },
    describe: (x) => describe(input, x),
  };
}
