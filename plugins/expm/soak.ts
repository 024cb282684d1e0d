/** The inputs of the soak, whose one answer an oracle computes. */
import type { Matrix } from "../../core/linalg/dense/mod.ts";
import type { Random } from "../../core/plugin/mod.ts";
import { arbExpm } from "../../scripts/soak/arb.ts";
import {
  blurred,
  drawSquare,
  drawWidth,
  extremeExponent,
  member,
  memberIndices,
  ofFamily,
  resized,
} from "../../scripts/soak/matrices.ts";
import { kronecker, largest, tightBall } from "../../scripts/soak/rational.ts";
import {
  chance,
  type Facts,
  once,
  type Source,
  type Trial,
  words,
} from "../../scripts/soak/trial.ts";
import { pick } from "../../tests/oracle/draw.ts";
import { add, exact, identity, scale } from "../../tests/oracle/exact.ts";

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
function drawTrial(random: Random, n: number): Trial {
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

const source: Source = { draw: drawTrial, share: 3, most: 256 };
export default source;
