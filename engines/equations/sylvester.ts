/** AX + XB = C for the proof engine. The equation is its own linearization. */
import {
  add,
  adjoint,
  type BallMatrix,
  isSelfAdjointSet,
  maxUp,
  negate,
  select,
  subtract,
  toComplex,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../core/ball/product/mod.ts";
import { solve } from "../../core/ball/verify/mod.ts";
import {
  adjoint as plainAdjoint,
  applyBalance,
  balance,
  indices,
  maxAbs,
  zeros,
} from "../../core/linalg/dense/mod.ts";
import type { Enclosure, Failure, Goal } from "../../core/plugin/mod.ts";
import { assembled, halvesOf, spansWideRange } from "./blocks.ts";
import { derived, precisionFor } from "./derived.ts";
import { ILL_CONDITIONED, isSteady, nearest, spectrumOf, spoken } from "./diagnosis.ts";
import { type Attempt, type Equation, type Expansion, followedBy } from "./equation.ts";
import { agree, hasHermitianMidpoint, isAdjointOf } from "./floating.ts";
import {
  firstFinite,
  flattening,
  inFrame,
  inverted,
  isUneven,
  level,
  opposite,
  shifted,
  similarity,
} from "./frame.ts";
import { longSylvester } from "./resort.ts";
import { forBlock, joined, search } from "./search.ts";
import { tamed, untamed } from "./taming.ts";
import { Form } from "./uncertain/form.ts";
import type { Description } from "./uncertain/sharpen.ts";
import { sylvesterDerivative } from "./uncertain/derivative.ts";
import { verdictOn } from "./verdict.ts";

/** AX + XB = C. */
export interface SylvesterInput {
  readonly a: BallMatrix;
  readonly b: BallMatrix;
  readonly c: BallMatrix;
}

/** Eigenvalues this close, relative to the matrices, may be one: a double one is off by √u. */
const SHARED = 1e-7;
/** Eigenvalues that differ by more than this share of themselves are two, however small. */
const DISTINCT = 0.1;

function equationOf({ a, b, c }: SylvesterInput): Equation {
  const isMirrored = isAdjointOf(a, b);
  const applied = (x: BallMatrix, precision: Precision): BallMatrix => {
    const half = multiply(a, x, precision);
    // Each XB is then (BᴴXᴴ)ᴴ, with Bᴴ among the A and Xᴴ among the X.
    const mirrors = isMirrored && !half.long && isSelfAdjointSet(x);
    return add(half, mirrors ? adjoint(half) : multiply(x, b, precision));
  };
  return {
    residual: (x, precision): BallMatrix =>
      maxUp(x) === 0
        ? negate([x, a, b].some((m) => m.isComplex) ? toComplex(c) : c)
        : subtract(applied(x, precision), c),
    expand: (): Expansion => ({ left: a, right: b }),
    hermitian: agree(a.mid, plainAdjoint(b.mid), 0) && hasHermitianMidpoint(c) &&
      (a.low && b.low ? agree(a.low, plainAdjoint(b.low), 0) : a.low === b.low),
  };
}

/** X = 2ˢ·D₁·X′·D₂⁻¹, where D₁ and D₂ scale A and B by similarity. */
function attemptWith({ a, b, c }: SylvesterInput, [d1, d2]: readonly Int32Array[]): Attempt {
  const [ofA, ofB, ofX] = [similarity(d1), similarity(d2), { rows: d1, cols: opposite(d2) }];
  const top = firstFinite(Math.max(level(a, ofA), level(b, ofB)));
  const frame = shifted(ofX, firstFinite(level(c, inverted(ofX)) - top));
  const equation = equationOf({
    a: inFrame(a, shifted(ofA, -top)),
    b: inFrame(b, shifted(ofB, -top)),
    c: inFrame(c, shifted(inverted(frame), -top)),
  });
  return { equation, start: zeros(c.rows, c.cols), frame };
}

function* scaledAttempts(input: SylvesterInput): Iterable<Attempt> {
  const balancings = [balance(input.a.mid), balance(input.b.mid)];
  if (balancings.some(isUneven)) yield attemptWith(input, balancings);
  yield attemptWith(input, balancings.map((d) => new Int32Array(d.length)));
  const flat = [flattening(input.a.mid), opposite(flattening(plainAdjoint(input.b.mid)))];
  if (flat.some(isUneven)) yield attemptWith(input, flat);
}

/** X = V·X′·Uᴴ, where V tames A and U tames Bᴴ (docs/proofs/equations.md, "Change of basis"). */
function* tamedAttempts({ a, b, c }: SylvesterInput): Iterable<Attempt> {
  const sides = [a, adjoint(b)];
  for (let last = sides.map(untamed);;) {
    const next = sides.map((side, i) => tamed(side, last[i]));
    if (next.every((side) => side === null)) return;
    const [v, u] = last = next.map((side, i) => side ?? last[i]);
    const lostBits = v.lostBits + u.lostBits;
    const moved = derived([c], lostBits, (precision) => {
      const half = solve(u.basis, adjoint(c), precision);
      return half && solve(v.basis, adjoint(half), precision);
    });
    if (!moved?.isFinite()) return;
    const [attempt] = scaledAttempts({ a: v.matrix, b: adjoint(u.matrix), c: moved });
    yield followedBy(attempt, (x) => {
      const precision = precisionFor(x, lostBits);
      return { value: multiply(multiply(v.basis, x, precision), adjoint(u.basis), precision) };
    });
  }
}

function* attemptsAt(input: SylvesterInput): Iterable<Attempt> {
  yield* scaledAttempts(input);
  yield* tamedAttempts(input);
}

/** Substitution in a block triangular A, or else in such a B. */
function byBlocks({ a, b, c }: SylvesterInput, goal: Goal): BallMatrix | null {
  const halves = halvesOf(a), all = indices(c.cols);
  if (!halves) {
    const turned = { a: adjoint(b), b: adjoint(a), c: adjoint(c) };
    const x = halvesOf(b) && byBlocks(turned, goal);
    return x && adjoint(x);
  }
  const [first, second] = halves;
  const block = (part: readonly number[], right: BallMatrix): BallMatrix | undefined =>
    proveSylvester({ a: select(a, part, part), b, c: right }, forBlock(goal))?.value;
  const lower = block(second, select(c, second, all));
  const known = lower && multiply(select(a, first, second), lower, precisionFor(lower, 0));
  const upper = known && block(first, subtract(select(c, first, all), known));
  return upper ? assembled([[upper], [lower]], halves, [all]) : null;
}

/** Encloses the only solution of every member, or gives null. */
export function proveSylvester(input: SylvesterInput, goal: Goal): Enclosure | null {
  const quest = { ...goal, coefficients: [input.a, input.b, input.c] };
  const whole = search(attemptsAt(input), quest);
  const x = !whole && spansWideRange([input.a, input.b]) && byBlocks(input, goal);
  return x ? joined(x, "unique", quest) : whole ?? longSylvester(quest);
}

function cause({ a, b }: SylvesterInput, second: string): string {
  const others = spectrumOf(b.mid);
  const { item, distance } = nearest(
    spectrumOf(a.mid),
    (z) => nearest(others, (w) => Math.hypot(z.re + w.re, z.im + w.im)).distance,
  );
  const sizes = [a, b].map(({ mid }) => maxAbs(applyBalance(mid, balance(mid))));
  if (!(distance <= SHARED * Math.max(...sizes))) return ILL_CONDITIONED;
  const gap = distance.toExponential(1);
  if (distance > DISTINCT * Math.hypot(item.re, item.im) && isSteady(a.mid, item)) {
    return `A's eigenvalue ${spoken(item)} is ${gap} from one of −${second}, which is too little ` +
      "beside the largest entries for a proof";
  }
  return `A and −${second} seem to share the eigenvalue ${spoken(item)}` +
    `${distance > 0 ? `, to within ${gap}` : ""}; then there is no solution or there are many. ` +
    "Check the signs, or remove that mode from the model";
}

/** Encloses the only solution, or says why not. Without B it is Lyapunov's equation, with B = Aᴴ. */
export function encloseSylvester(
  { a, b, c }: Omit<SylvesterInput, "b"> & { readonly b?: BallMatrix },
  goal: Goal,
): Enclosure | Failure {
  const input = { a, b: b ?? adjoint(a), c };
  const describe = (x: Form): Description => {
    const left = Form.input(a), right = b ? Form.input(b) : left.adjoint();
    return {
      residual: left.times(x).plus(x.times(right)).minus(Form.input(c)),
      derivative: sylvesterDerivative(left.center.mid, right.center.mid),
    };
  };
  return verdictOn({
    coefficients: b ? [a, b, c] : [a, c],
    prove: ([a, b, c]) => proveSylvester(c ? { a, b, c } : { a, b: adjoint(a), c: b }, goal),
    goal: "a unique solution",
    cause: () => cause(input, b ? "B" : "Aᴴ"),
    uncertain: { shape: c, digits: goal.digits, describe },
  });
}
