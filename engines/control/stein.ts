/** X − AXAᴴ = C, for any A without two eigenvalues λ and μ such that λμ̄ = 1. */
import { lengthen } from "../../core/ball/long/mod.ts";
import { addIdentity, adjoint, type BallMatrix, negate } from "../../core/ball/matrix/mod.ts";
import { sandwichMatrix } from "../../core/ball/verify/mod.ts";
import { times } from "../../core/linalg/dense/mod.ts";
import type { Enclosure, Failure, Goal } from "../../core/plugin/mod.ts";
import {
  type Description,
  Form,
  hasHermitianMidpoint,
  ILL_CONDITIONED,
  longLinear,
  nearest,
  search,
  spectrumOf,
  spoken,
  steinForms,
  verdictOn,
} from "../equations/mod.ts";
import { twoSidedAttempts } from "./two_sided.ts";

/** X − AXAᴴ = C. */
export interface SteinInput {
  readonly a: BallMatrix;
  readonly c: BallMatrix;
}

/** A product this close to 1 may be 1: a double eigenvalue is off by √u. */
const RECIPROCAL = 1e-6;

/** Encloses the matrix of X ↦ X − AXAᴴ. */
function operatorOf(a: BallMatrix): BallMatrix {
  return addIdentity(negate(sandwichMatrix(a, adjoint(a))), 1);
}

function cause(a: BallMatrix): string {
  const spectrum = spectrumOf(a.mid);
  const partners = spectrum.map((z) => ({
    z,
    ...nearest(spectrum, (w) => {
      const { re, im } = times(z, { re: w.re, im: -w.im });
      return Math.hypot(re - 1, im);
    }),
  }));
  const { item: pair, distance } = nearest(partners, ({ distance }) => distance);
  if (!(distance <= RECIPROCAL)) return ILL_CONDITIONED;
  const found = pair.z === pair.item
    ? `A seems to have the eigenvalue ${spoken(pair.z)} on the unit circle`
    : `A seems to have eigenvalues λ = ${spoken(pair.z)} and μ = ${spoken(pair.item)} with λμ̄ = 1`;
  return `${found}; then there is no solution or there are many`;
}

/** Encloses the only solution of every member, or says why not. */
export function encloseStein({ a, c }: SteinInput, goal: Goal): Enclosure | Failure {
  const describe = (x: Form): Description => {
    const left = Form.input(a), right = left.adjoint();
    return {
      residual: x.minus(left.times(x).times(right)).minus(Form.input(c)),
      derivative: steinForms(left, right).derivative,
    };
  };
  return verdictOn({
    coefficients: [a, c],
    prove([a, c]): Enclosure | null {
      const equation = { a, c, discrete: true, hermitian: hasHermitianMidpoint(c) };
      const quest = { ...goal, coefficients: [a, c] };
      return search(twoSidedAttempts(equation), quest) ??
        longLinear((precision) => operatorOf(lengthen(a, precision)), quest);
    },
    goal: "a unique solution",
    cause: () => cause(a),
    uncertain: { shape: c, digits: goal.digits, describe },
  });
}
