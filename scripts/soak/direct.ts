/** Trials of the problems whose one answer an oracle computes from the input. */
import type { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import type { Matrix } from "../../core/linalg/dense/matrix.ts";
import type { Random } from "../../core/plugin/define/types.ts";
import { berkowitz } from "../../tests/oracle/charpoly.ts";
import { drawMatrix, pick } from "../../tests/oracle/draw.ts";
import { add, type Exact, exact, identity, scale, solve } from "../../tests/oracle/exact.ts";
import { arbCharpoly, arbExpm, arbSolve } from "./arb.ts";
import {
  blurred,
  drawSquare,
  drawWidth,
  extremeExponent,
  mapEntries,
  member,
  memberIndices,
  ofFamily,
  resized,
  sizeOf,
} from "./matrices.ts";
import { kronecker, largest, tightBall } from "./rational.ts";
import { chance, type Facts, once, type Trial, type Truth, words } from "./trial.ts";

/** Up to this order, exact elimination and Berkowitz's algorithm are the oracles. */
const EXACT_ORDER = 6;

/** A matrix of modest norm, or else a tiny, large or huge one, or one whose exponential is. */
function exponent(random: Random, mid: Matrix): [string, Matrix] {
  const small = mid.rows <= 8, draw = random.uniform();
  if (draw < 0.08) {
    return ["tiny", resized(mid, Math.min(-20, -Math.abs(extremeExponent(random)) - 47))];
  }
  if (draw < 0.16 && small) return ["large", resized(mid, random.integer(5, 12))];
  if (draw < 0.17 && mid.rows <= 3) {
    return ["huge", resized(mid, Math.abs(extremeExponent(random)))];
  }
  const modest = resized(mid, random.integer(-6, small ? 4 : 0));
  if (draw > 0.9) {
    const shift = pick(random, [-745, -720, -700, -40, 700, 708]);
    const re = modest.re.map((x, k) => k % (mid.rows + 1) ? x : x + shift);
    return ["shifted", { ...modest, re }];
  }
  return ["", modest];
}

/** An order near 256, where Arb is slow: exp(B ⊗ I + I ⊗ C) = exp(B) ⊗ exp(C). */
function kroneckerSum(random: Random, n: number): Trial {
  const family = pick(random, ["normal", "hermitian", "triangular"] as const);
  const [b, c] = (n === 255 ? [15, 17] : [16, 16]).map((m) => exact(ofFamily(random, m, family)));
  const sum = add(kronecker([b, identity(c.rows)]), kronecker([identity(b.rows), c]));
  const facts = (): Facts[] => {
    const p = arbExpm(b), q = arbExpm(c);
    if (!p || !q) return [];
    // Each factor is off by at most 2⁻¹⁴⁰ of its largest entry.
    const value = kronecker([p.value, q.value]), error = (largest(value) >> 136n) + 1n;
    const slack = { ...value, re: value.re.map(() => error), im: value.re.map(() => 0n) };
    return [{ solution: { value, slack } }];
  };
  const given = { matrices: { A: tightBall(sum) } };
  return { kind: `${family} sum`, given, isPoint: true, isTame: true, facts: once(facts) };
}

/** The exponential, at times with a decimal time. */
export function expmTrial(random: Random, n: number): Trial {
  if (n === 255 || n === 256) return kroneckerSum(random, n);
  const { family, mid } = drawSquare(random, n), width = drawWidth(random);
  const keep = family.startsWith("similar") && n <= 8 && chance(random, 0.3);
  const [size, sized] = keep ? ["unscaled", mid] : exponent(random, mid);
  const A = blurred(random, sized, width);
  const tenths = size === "" && chance(random, 0.1) ? random.integer(-19, 19) : 10;
  return {
    kind: words(family, size, tenths !== 10 && "timed"),
    given: { matrices: { A }, options: tenths === 10 ? {} : { time: `${tenths}e-1` } },
    isPoint: width === 0,
    isTame: width === 0 && (size === "" || size === "tiny" || keep),
    facts: once(() =>
      memberIndices(width, n).map((k) => ({
        solution: arbExpm(scale(member(random, A, k), BigInt(tenths), 10n)),
      }))
    ),
  };
}

function solved(a: Exact, b: Exact): Facts {
  const found = a.rows > EXACT_ORDER && arbSolve(a, b);
  if (found) return { solution: found };
  const value = solve(a, b);
  return value ? { solution: { value } } : { forbidden: ["unique"] };
}

/** A linear system. */
export function linsolveTrial(random: Random, n: number): Trial {
  const { family, mid } = drawSquare(random, n), width = drawWidth(random);
  const right = drawMatrix(random, {
    rows: n,
    cols: random.integer(1, 3),
    complex: chance(random, 0.2),
  });
  const isScaled = chance(random, 0.3), power = extremeExponent(random);
  const a = isScaled ? resized(mid, power) : mid;
  const near = Math.floor(Math.log2(sizeOf(a) || 1)), isApart = chance(random, 0.15);
  const b = resized(right, isApart ? extremeExponent(random) : near);
  const A = blurred(random, a, width), B = blurred(random, b, chance(random, 0.5) ? width : 0);
  return {
    kind: words(family, isScaled && "scaled", isApart && "apart"),
    given: { matrices: { A, B } },
    isPoint: width === 0,
    isTame: width === 0 && !isApart && near > -1000 &&
      /^(normal|positive|huge|clustered)/.test(family),
    facts: once(() =>
      memberIndices(width, n).map((k) => solved(member(random, A, k), member(random, B, k)))
    ),
  };
}

function exactCharpoly({ mid }: BallMatrix): Truth {
  const row = berkowitz(mid), least = Math.min(...row.map(({ exponent }) => exponent));
  const part = (plane: "re" | "im"): bigint[] =>
    row.map((z) => z[plane] << BigInt(z.exponent - least));
  const den = 1n << BigInt(-least);
  return { value: { rows: 1, cols: row.length, re: part("re"), im: part("im"), den } };
}

/** A characteristic polynomial, whose last coefficient may lie anywhere in the range or beyond. */
export function charpolyTrial(random: Random, n: number): Trial {
  const { family, mid } = drawSquare(random, n), width = drawWidth(random);
  const isScaled = chance(random, 0.3), isWhole = !isScaled && chance(random, 0.1);
  const power = Math.round(extremeExponent(random) / (chance(random, 0.8) ? n : 1));
  const a = isWhole ? mapEntries(resized(mid, Math.min(40, Math.floor(400 / n))), Math.round) : mid;
  const A = blurred(random, isScaled ? resized(a, power) : a, width);
  const truth = (k: number): Truth | undefined =>
    width === 0 && n <= EXACT_ORDER ? exactCharpoly(A) : arbCharpoly(member(random, A, k));
  return {
    kind: words(family, isScaled && "scaled", isWhole && "whole"),
    given: { matrices: { A } },
    isPoint: width === 0,
    isTame: width === 0 && n * Math.log2(n * sizeOf(A.mid)) < 1000,
    facts: once(() => memberIndices(width, n).map((k) => ({ solution: truth(k) }))),
  };
}
