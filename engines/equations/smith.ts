/**
 * Smith's squared iteration, which is all products. With the Cayley transforms C = (P + γ)⁻¹(P − γ)
 * and D = (S − γ)(S + γ)⁻¹, the solution of PZ + ZS = R is the sum of Cᵏ·Z₀·Dᵏ over k ≥ 0, where
 * Z₀ = 2γ(P + γ)⁻¹R(S + γ)⁻¹. It needs spectra that a line separates.
 */
import { scoped } from "../../core/kernel/mod.ts";
import {
  addIdentity,
  adjoint,
  type Matrix,
  multiply,
  multiplyInto,
  normFrobenius,
  scale,
  times,
  trace,
} from "../../core/linalg/dense/mod.ts";
import { quickInverse } from "../../core/linalg/factor/mod.ts";
import { hermitianPart } from "../../core/linalg/hermitian/mod.ts";
import { agree, flush, once } from "./floating.ts";
import { AXIS, type Line, lineOfSide, moved, type Solver } from "./solver.ts";

/** A series that needs more than 2³⁰ terms costs more than Schur forms. */
const MAX_SQUARINGS = 30;
/** Powers that grow beyond this cost too many digits, and those below its inverse add nothing. */
const GROWTH = 1e7;
/** Spectra whose mean lies closer to the line than this, in units of γ, tend to cross it. */
const LEAST_MARGIN = 0.02;
/** A weight need only be right to a few percent, so it leaves out powers of a smaller norm. */
const WEIGHT_CUTOFF = 0.1;

/** √(2γ)(M + γ)⁻¹, and the powers C, C², C⁴, … of M's Cayley transform. */
interface Series {
  readonly resolvent: Matrix;
  readonly powers: readonly Matrix[];
}

function seriesOf(m: Matrix, gamma: number): Series | null {
  return scoped(() => {
    const resolvent = scoped(() => quickInverse(addIdentity(m, gamma))?.inverse);
    if (!resolvent) return null;
    const powers: Matrix[] = [];
    let power = addIdentity(scale(flush(resolvent), -2 * gamma), 1), size = normFrobenius(power);
    while (size < GROWTH && powers.length < MAX_SQUARINGS) {
      if (size * GROWTH < 1) return { resolvent: scale(resolvent, Math.sqrt(2 * gamma)), powers };
      powers.push(power);
      if (size * size * GROWTH < 1) size = 0;
      else size = normFrobenius(power = flush(multiply(power, power)));
    }
    return null;
  });
}

/** The series of Mᴴ, from that of M. */
function adjointSeries({ resolvent, powers }: Series): Series {
  return { resolvent: adjoint(resolvent), powers: powers.map(adjoint) };
}

function sum(left: Series, right: Series, first: Matrix): Matrix {
  const z = flush(multiply(first, adjoint(right.resolvent)));
  for (let k = 0; k < Math.min(left.powers.length, right.powers.length); k++) {
    scoped(() =>
      multiplyInto(z, [multiply(left.powers[k], z), adjoint(right.powers[k])], { accumulate: true })
    );
    flush(z);
  }
  return z;
}

/** The line halfway between the mean eigenvalues of P and −S. */
export function meanLine(p: Matrix, sAdjoint: Matrix): Line {
  const [a, b] = [p, sAdjoint].map((m) => scoped(() => trace(scale(m, 1 / m.rows))));
  const length = Math.hypot(a.re + b.re, a.im - b.im);
  const turn = { re: (a.re + b.re) / length, im: (b.im - a.im) / length };
  return { turn, shift: times(turn, { re: (b.re - a.re) / 2, im: -(b.im + a.im) / 2 }) };
}

/**
 * A solver for the sides P and Sᴴ, or null if the series does not converge. If `oriented`, only the
 * imaginary axis is tried as the line.
 */
export function smithSolver(sides: readonly Matrix[], oriented: boolean): Solver | null {
  const line = oriented ? AXIS : meanLine(sides[0], sides[1]), twins = sides[0] === sides[1];
  const [p, s] = sides.map((side, index) => moved(side, lineOfSide(line, index)));
  const gamma = (normFrobenius(p) / Math.sqrt(p.rows) + normFrobenius(s) / Math.sqrt(s.rows)) / 2;
  if (!oriented && trace(p).re < LEAST_MARGIN * gamma * p.rows) return null;
  const left = seriesOf(p, gamma),
    right = left &&
      (twins
        ? left
        : scoped(() => agree(p, adjoint(s), 0))
        ? adjointSeries(left)
        : seriesOf(s, gamma));
  if (!left || !right) return null;
  const weight = ({ resolvent, powers }: Series): Matrix => {
    const rough = {
      resolvent,
      powers: powers.filter((power) => normFrobenius(power) > WEIGHT_CUTOFF),
    };
    return scoped(() => hermitianPart(sum(rough, rough, resolvent)));
  };
  return {
    solve: (r) => scoped(() => sum(left, right, multiply(left.resolvent, scale(r, line.turn)))),
    weights: once(() => {
      const first = weight(left);
      return { line, sides: [first, twins ? first : weight(right)] };
    }),
  };
}
