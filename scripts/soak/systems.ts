/** Stable systems for the soak, and what Arb's eigenvalues say about stability. */
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { diagonal, indices, type Matrix, tabulate } from "../../core/linalg/dense/mod.ts";
import type { Given, Random } from "../../core/plugin/mod.ts";
import {
  abs,
  add,
  type Exact,
  exact,
  identity,
  multiply,
  scale,
  solve,
  subtract,
} from "../../tests/oracle/exact.ts";
import { type ExactSystem, rootOf, scalar } from "../../tests/oracle/systems.ts";
import { blurred, drawWidth, member, memberIndices } from "./matrices.ts";
import { rounded, timesPow2, typedBall } from "./rational.ts";
import { spectrumOf } from "./spectra.ts";
import { chance, type Truth, words } from "./trial.ts";

/** The spectral abscissa or radius, and the claims that it makes false. */
export function stabilityOf(
  a: Exact,
  discrete: boolean,
): { solution?: Truth; forbidden?: string[] } {
  const spectrum = spectrumOf(a);
  if (!spectrum) return {};
  const { re, im, den } = spectrum.value,
    most = (xs: readonly bigint[]): bigint => xs.reduce((p, q) => p < q ? q : p);
  const one = (x: bigint, den: bigint): Exact => ({ rows: 1, cols: 1, re: [x], im: [0n], den });
  const top = discrete
    ? rootOf(one(most(re.map((x, k) => x * x + im[k] * im[k])), den * den))
    : { value: one(most(re), den), slack: scalar(0) };
  const slack = add(top.slack, one(most(spectrum.slack.re), spectrum.slack.den));
  const offset = subtract(top.value, scalar(Number(discrete)));
  const isClear = abs(offset.re[0]) * slack.den > slack.re[0] * offset.den;
  const forbidden = isClear ? [offset.re[0] < 0n ? "unstable" : "stable"] : [];
  return { solution: { value: top.value, slack }, forbidden };
}

/** A drawn system. */
export interface DrawnSystem {
  readonly kind: string;
  readonly given: Given;
  readonly isPoint: boolean;
  /** Some members, without E. */
  members(): ExactSystem[];
  /** Where the peaks may be, as the t of `transferAt`. */
  readonly frequencies: readonly number[];
  /** The H∞ norm, where the construction gives it. */
  readonly peak?: Exact;
}

/** The same transfer function of z = (1 + s)/(1 − s). */
function inDiscreteTime({ a, b, c, d }: ExactSystem): ExactSystem {
  const one = identity(a.rows), w = solve(subtract(one, a), one)!, drive = multiply(w, b);
  const [next, output] = [subtract(scale(w, 2n), one), scale(multiply(c, w), 2n)];
  return { a: next, b: drive, c: output, d: add(d, multiply(c, drive)), discrete: true };
}

/**
 * Modes −p + iq with dampings down to 2⁻³⁰, in a graded integer basis. In `channels` the first two
 * states have an input and an output each, and the others lack one, so that the norm is the larger
 * 1/p of the two. In `coupled` all of B, C and D is random, and equal modes may form a chain.
 */
export function drawSystem(
  random: Random,
  n: number,
  { proper }: { proper: boolean },
): DrawnSystem {
  const [complex, discrete, coupled, descriptor] = [0.3, 0.4, 0.5, 0.15].map((p) =>
    chance(random, p)
  );
  const lightest = chance(random, 0.3) ? 30 : 3, chain = coupled && chance(random, 0.3);
  const draws = indices(n).map(
    () => [random.integer(4, 7) * 2 ** -random.integer(0, lightest), random.integer(-40, 40) / 8],
  );
  const mode = (i: number): number[] => draws[chain ? 0 : complex ? i : i & ~1];
  const modes = tabulate(n, n, (i, j) => {
    if (i === j) return -mode(i)[0];
    return !complex && j === (i ^ 1) ? (j - i) * mode(i)[1] : Number(chain && j === i + 2);
  });
  const t = { ...modes, im: complex ? diagonal(indices(n).map((i) => mode(i)[1])).re : null };
  const m = coupled ? random.integer(1, 2) : Math.min(n, 2), p = coupled ? random.integer(1, 3) : m;
  const small = (
    rows: number,
    cols: number,
    keep = (_i: number, _j: number): boolean => true,
  ): Matrix => tabulate(rows, cols, (i, j) => keep(i, j) ? random.integer(-3, 3) : 0);
  const b = coupled
    ? small(n, m)
    : tabulate(n, m, (i, j) => i < m ? Number(i === j) : random.integer(-3, 3));
  const c = coupled ? small(p, n) : tabulate(p, n, (i, j) => Number(i === j));
  const d = small(p, m, () => coupled && (discrete || !proper));
  const grading = chance(random, 0.3) ? 20 : 0,
    gain = chance(random, 0.2) ? random.integer(-400, 400) : 0;
  const [lower, upper] = [1, -1].map((side) =>
    add(identity(n), exact(small(n, n, (i, j) => side * (i - j) === 1)))
  );
  const s = multiply(
    exact(diagonal(indices(n).map(() => 2 ** random.integer(0, grading)))),
    multiply(lower, upper),
  );
  const back = solve(s, identity(n))!;
  const continuous = {
    a: multiply(multiply(s, exact(t)), back),
    b: timesPow2(multiply(s, exact(b)), gain),
    c: multiply(exact(c), back),
    d: timesPow2(exact(d), gain),
    discrete: false,
  };
  const system = discrete ? inDiscreteTime(continuous) : continuous, width = drawWidth(random);
  const e = descriptor ? upper : identity(n);
  const operands = [multiply(e, system.a), multiply(e, system.b), system.c, system.d];
  const [A, B, C, D] = operands.map((x): BallMatrix =>
    width === 0 || x.re.every((y) => y === 0n) ? typedBall(x) : blurred(random, rounded(x), width)
  );
  const least = Math.min(...indices(m).map((i) => mode(i % n)[0]));
  return {
    kind: words(
      coupled ? "coupled" : "channels",
      chain && "chain",
      complex && "complex",
      discrete && "discrete",
      descriptor && "descriptor",
      lightest > 3 && "light",
    ),
    given: {
      matrices: { A, B, C, D, ...descriptor && { E: typedBall(e) } },
      options: { discrete },
    },
    isPoint: width === 0,
    members: () =>
      width === 0 ? [system] : memberIndices(width, n).map((k) => {
        const [a, b, c, d] = [A, B, C, D].map((x, which) =>
          x.recipe ? operands[which] : member(random, x, k)
        );
        return { a: solve(e, a)!, b: solve(e, b)!, c, d, discrete };
      }),
    frequencies: draws.flatMap(([p, q]) => [q, -q, q + p / 2, q - p / 2, p]),
    peak: coupled || width > 0 ? undefined : timesPow2(solve(scalar(least), scalar(1))!, gain),
  };
}
