/** AX + XB = C for the proof engine. The equation is its own linearization. */
import {
  add,
  adjoint,
  type BallMatrix,
  maxUp,
  negate,
  subtract,
  toComplex,
} from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { solve } from "../../core/ball/verify/mod.ts";
import {
  adjoint as plainAdjoint,
  applyBalance,
  balance,
  maxAbs,
  zeros,
} from "../../core/linalg/dense/mod.ts";
import { type Enclosure, failed, type Failure } from "../../core/plugin/mod.ts";
import { derived, precisionFor } from "./derived.ts";
import { nearest, otherCause, spectrumOf, spoken } from "./diagnosis.ts";
import { type Attempt, type Equation, type Expansion, followedBy } from "./equation.ts";
import { agree, hasHermitianMidpoint } from "./floating.ts";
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
import { search } from "./search.ts";
import { tamed, untamed } from "./taming.ts";

/** AX + XB = C. */
export interface SylvesterInput {
  readonly a: BallMatrix;
  readonly b: BallMatrix;
  readonly c: BallMatrix;
}

/** Eigenvalues this close, relative to the matrices, may be one: a double one is off by √u. */
const SHARED = 1e-7;

function equationOf({ a, b, c }: SylvesterInput): Equation {
  return {
    residual: (x, precision): BallMatrix =>
      maxUp(x) === 0
        ? negate([x, a, b].some((m) => m.isComplex) ? toComplex(c) : c)
        : subtract(add(multiply(a, x, precision), multiply(x, b, precision)), c),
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

function cause({ a, b }: SylvesterInput, second: string): string {
  const others = spectrumOf(b.mid);
  const { item, distance } = nearest(
    spectrumOf(a.mid),
    (z) => nearest(others, (w) => Math.hypot(z.re + w.re, z.im + w.im)).distance,
  );
  const sizes = [a, b].map(({ mid }) => maxAbs(applyBalance(mid, balance(mid))));
  if (!(distance <= SHARED * Math.max(...sizes))) return otherCause([a, b]);
  const apart = distance > 0 ? `, to within ${distance.toExponential(1)}` : "";
  return `A and −${second} seem to share the eigenvalue ${
    spoken(item)
  }${apart}; then there is no ` +
    "solution or there are many. Check the signs, or remove that mode from the model";
}

/** Encloses the only solution. `second` is what the user calls B. */
export function encloseSylvester(
  input: SylvesterInput,
  { digits, second }: { readonly digits: number; readonly second: string },
): Enclosure | Failure {
  return search(attemptsAt(input), { digits, coefficients: [input.a, input.b, input.c] }) ??
    failed(`could not prove a unique solution: ${cause(input, second)}`);
}
