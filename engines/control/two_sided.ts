/**
 * The linear equations in A and Aᴴ, for the proof engine: X − AXAᴴ = C in discrete time, and
 * −AX − XAᴴ = C in continuous time. In both, A is stable exactly if the eigenvalues of the sides
 * have Re λ > 0 (docs/proofs/discrete.md, "Stein's operator").
 */
import {
  add,
  addIdentity,
  adjoint,
  type BallMatrix,
  maxUp,
  negate,
  scale,
  subtract,
  toComplex,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../core/ball/product/mod.ts";
import { inverse, solve } from "../../core/ball/verify/mod.ts";
import { once, scoped } from "../../core/kernel/mod.ts";
import { balance, zeros } from "../../core/linalg/dense/mod.ts";
import {
  type Attempt,
  cayleySide,
  derived,
  type Equation,
  type Expansion,
  firstFinite,
  flattening,
  followedBy,
  inFrame,
  inverted,
  isUneven,
  level,
  precisionFor,
  shifted,
  similarity,
  tamed,
  thrifty,
  turned,
  turnFor,
  untamed,
  withUnbalanced,
} from "../equations/mod.ts";

/** One such equation, with the hint and the claim of an `Equation`. */
export interface TwoSided extends Pick<Equation, "claim" | "hermitian"> {
  readonly a: BallMatrix;
  readonly c: BallMatrix;
  readonly discrete: boolean;
}

function continuousEquation({ a, c, claim, hermitian }: TwoSided): Equation {
  const left = negate(a), right = adjoint(left);
  return {
    residual: (x, precision): BallMatrix =>
      subtract(add(multiply(left, x, precision), multiply(x, right, precision)), c),
    expand: (): Expansion => ({ left, right }),
    claim,
    hermitian,
  };
}

function discreteEquation({ a, c, claim, hermitian }: TwoSided): Equation {
  const back = adjoint(a), shifted = addIdentity(turned(a, turnFor(a.mid)), 1);
  const expandAt = (precision: Precision): Expansion | null => {
    const u = scoped(() => inverse(shifted, precision));
    if (!u) return null;
    const left = cayleySide(u), w = adjoint(u);
    return {
      left,
      right: adjoint(left),
      normalize: (f): BallMatrix =>
        scoped(() => scale(multiply(multiply(u, f, precision), w, precision), 2)),
    };
  };
  const first = thrifty(a.rows, { slices: 2 }), usual = once(() => expandAt(first));
  return {
    residual: (x, precision): BallMatrix =>
      maxUp(x) === 0 && !x.long
        ? negate(a.isComplex ? toComplex(c) : c)
        : subtract(subtract(x, multiply(multiply(a, x, precision), back, precision)), c),
    expand: (_, precision) => precision.slices === 2 ? usual() : expandAt(precision),
    claim,
    hermitian,
  };
}

/** X = 2ˢ·D·X′·D, where D scales A by similarity. Only continuous time has a scale of its own. */
function attemptWith(input: TwoSided, d: Int32Array): Attempt {
  const { a, c, discrete } = input, ofA = similarity(d), ofX = { rows: d, cols: d };
  const top = discrete ? 0 : firstFinite(level(a, ofA));
  const frame = shifted(ofX, firstFinite(level(c, inverted(ofX)) - top));
  const equation = (discrete ? discreteEquation : continuousEquation)({
    ...input,
    a: inFrame(a, shifted(ofA, -top)),
    c: inFrame(c, shifted(inverted(frame), -top)),
  });
  return { equation, start: zeros(c.rows, c.cols), frame };
}

function* scaledAttempts(input: TwoSided): Iterable<Attempt> {
  for (const d of withUnbalanced(balance(input.a.mid))) yield attemptWith(input, d);
  const flat = flattening(input.a.mid);
  if (isUneven(flat)) yield attemptWith(input, flat);
}

/** X = V·X′·Vᴴ, where V tames A. */
function* tamedAttempts(input: TwoSided): Iterable<Attempt> {
  const { a, c } = input;
  for (let v = tamed(a, untamed(a)); v; v = tamed(a, v)) {
    const { basis, matrix } = v, lostBits = 2 * v.lostBits;
    const moved = derived([c], lostBits, (precision) => {
      const half = solve(basis, adjoint(c), precision);
      return half && solve(basis, adjoint(half), precision);
    });
    if (!moved?.isFinite()) return;
    const [attempt] = scaledAttempts({ ...input, a: matrix, c: moved });
    yield followedBy(attempt, (x) => {
      const precision = precisionFor(x, lostBits);
      return { value: multiply(multiply(basis, x, precision), adjoint(basis), precision) };
    });
  }
}

/** The forms of the equation that are worth a proof, computed as they are asked for. */
export function* twoSidedAttempts(input: TwoSided): Iterable<Attempt> {
  yield* scaledAttempts(input);
  yield* tamedAttempts(input);
}
