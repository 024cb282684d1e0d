/**
 * The Gramian W of a stable system: AWEᴴ + EWAᴴ + BBᴴ = 0, or AWAᴴ − EWEᴴ + BBᴴ = 0 in discrete time.
 * E⁻¹A, E⁻¹B and the product BBᴴ are enclosed at the precision of the proof (docs/proofs/discrete.md).
 */
import { deferred } from "../../core/ball/long/mod.ts";
import { adjoint, BallMatrix } from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { type Enclosure, failed, type Failure, type Goal } from "../../core/plugin/mod.ts";
import {
  type Description,
  Form,
  ILL_CONDITIONED,
  nearest,
  search,
  spectrumOf,
  spoken,
  steinForms,
  sylvesterDerivative,
  verdictOn,
} from "../equations/mod.ts";
import { leftDivided, SINGULAR_DESCRIPTOR } from "./descriptor.ts";
import { twoSidedAttempts } from "./two_sided.ts";

/** Ex′ = Ax + Bu, where x′ is the derivative, or in discrete time the next state. */
export interface Driven {
  readonly a: BallMatrix;
  readonly b: BallMatrix;
  /** Absent: the identity. */
  readonly e?: BallMatrix;
  readonly discrete: boolean;
}

/** All that two doubles hold. */
const PRECISION = { slices: 5 };
/** An eigenvalue this close to the edge of stability, relative to the largest, may lie on it. */
const NEAR_EDGE = 1e-7;

/** The system whose Gramian is the observability Gramian for the output y = Cx. */
export function dualOf({ a, e, discrete }: Omit<Driven, "b">, c: BallMatrix): Driven {
  return { a: adjoint(a), b: adjoint(c), e: e && adjoint(e), discrete };
}

function prove(system: Driven, goal: Goal): Enclosure | null {
  const { e, discrete } = system, a = leftDivided(e, system.a), b = leftDivided(e, system.b);
  if (!a || !b) return null;
  const back = adjoint(b);
  const c = deferred(multiply(b, back, PRECISION), [b], (long) => multiply(b, back, long));
  const attempts = twoSidedAttempts({ a, c, discrete, claim: "stable", hermitian: true });
  return search(attempts, { ...goal, coefficients: [a, b], insist: true });
}

/** The forms of E⁻¹X and of its adjoint. */
function quotientForms(e: Form | undefined, x: BallMatrix): Form[] {
  const form = Form.input(x);
  if (!e) return [form, form.adjoint()];
  return [e.inverse().times(form), form.adjoint().times(e.adjoint().inverse())];
}

function describe(system: Driven, x: Form): Description {
  const e = system.e && Form.input(system.e);
  const [a, aBack] = quotientForms(e, system.a), [b, bBack] = quotientForms(e, system.b);
  const c = b.times(bBack);
  if (system.discrete) {
    return { residual: x.minus(a.times(x).times(aBack)).minus(c), ...steinForms(a, aBack) };
  }
  const zero = Form.constant(BallMatrix.zeros(c.center.rows, c.center.rows));
  return {
    residual: a.times(x).plus(x.times(aBack)).plus(c),
    derivative: sylvesterDerivative(a.center.mid, aBack.center.mid),
    sides: [zero.minus(a)],
  };
}

function cause(a: BallMatrix, discrete: boolean): string {
  const spectrum = spectrumOf(a.mid), moduli = spectrum.map(({ re, im }) => Math.hypot(re, im));
  const size = Math.max(...moduli), near = NEAR_EDGE * (discrete ? 1 : size);
  const { item, distance } = nearest(
    spectrum,
    (z) => discrete ? 1 - Math.hypot(z.re, z.im) : -z.re,
  );
  if (!(distance <= near)) return ILL_CONDITIONED;
  const edge = discrete ? "the unit circle" : "the imaginary axis";
  const place = distance >= -near ? "on or near" : discrete ? "outside" : "right of";
  const hint = !discrete && size < 1 ? "; for a system in discrete time pass --discrete" : "";
  return `it seems to have a mode at ${spoken(item)}, ${place} ${edge}${hint}`;
}

/**
 * Encloses the controllability Gramian of every member, with the claim `stable`, or says why not.
 * For the observability Gramian pass `dualOf(system, c)`.
 */
export function encloseGramian(system: Driven, goal: Goal): Enclosure | Failure {
  const { a, b, e, discrete } = system, dynamics = leftDivided(e, a);
  if (!dynamics) return failed(SINGULAR_DESCRIPTOR);
  return verdictOn({
    coefficients: e ? [a, b, e] : [a, b],
    prove: ([a, b, e]) => prove({ a, b, e, discrete }, goal),
    goal: "that the system is stable and has a Gramian",
    cause: () => cause(dynamics, discrete),
    uncertain: {
      shape: a,
      digits: goal.digits,
      distinction: { claim: "stable", required: true },
      describe: (x) => describe(system, x),
    },
  });
}
