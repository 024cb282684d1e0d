/** X² = A in first-order form. */
import {
  type Description,
  Form,
  sylvesterDerivative,
  type Uncertain,
} from "../../../engines/equations/mod.ts";
import type { SqrtmInput } from "../input.ts";

/** The equation with an uncertain A. */
export function uncertainRoot(input: SqrtmInput, digits: number): Uncertain {
  return {
    shape: input.a,
    digits,
    distinction: { claim: "principal", required: true },
    describe: (x): Description => ({
      residual: x.times(x).minus(Form.input(input.a)),
      derivative: sylvesterDerivative(x.center.mid, x.center.mid),
      sides: [x],
    }),
  };
}
