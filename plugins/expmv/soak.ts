/** The inputs of the soak, whose answers come from Arb's dense exponential. */
import type { Matrix } from "../../core/linalg/dense/mod.ts";
import type { Random } from "../../core/plugin/mod.ts";
import { arbExpm } from "../../scripts/soak/arb.ts";
import {
  blurred,
  drawSquare,
  drawWidth,
  extremeExponent,
  mapEntries,
  member,
  memberIndices,
  resized,
} from "../../scripts/soak/matrices.ts";
import {
  chance,
  once,
  type Source,
  type Trial,
  type Truth,
  words,
} from "../../scripts/soak/trial.ts";
import { drawMatrix, pick } from "../../tests/oracle/draw.ts";
import { abs, type Exact, multiply, scale } from "../../tests/oracle/exact.ts";

/** A generator with the pattern and the moduli of `mid`, or its transpose, up to rounding. */
function generatorLike(random: Random, mid: Matrix): Matrix {
  const n = mid.rows, byRows = chance(random, 0.5);
  const rates = mapEntries({ ...mid, im: null }, (x, i, j) => i === j ? 0 : Math.abs(x));
  const sums = new Float64Array(n);
  rates.re.forEach((x, at) => sums[byRows ? Math.floor(at / n) : at % n] += x);
  return mapEntries(rates, (x, i, j) => i === j ? -sums[i] : x);
}

function action(a: Exact, v: Exact): Truth | undefined {
  const found = arbExpm(a);
  const sizes = { ...v, re: v.re.map((x, k) => abs(x) + abs(v.im[k])), im: v.im.map(() => 0n) };
  return found &&
    { value: multiply(found.value, v), slack: found.slack && multiply(found.slack, sizes) };
}

function drawTrial(random: Random, n: number): Trial {
  const { family, mid } = drawSquare(random, n), width = drawWidth(random);
  const isChain = chance(random, 0.25),
    isTiny = chance(random, 0.05),
    isApart = chance(random, 0.15);
  const sized = resized(
    mid,
    isTiny ? -random.integer(20, 1060) : random.integer(-6, n <= 8 ? 7 : 1),
  );
  const A = blurred(random, isChain ? generatorLike(random, sized) : sized, width);
  const v = drawMatrix(random, {
    rows: n,
    cols: random.integer(1, 2),
    complex: chance(random, 0.2),
  });
  const thin = mapEntries(v, (x) => chance(random, 0.3) ? 0 : isChain ? Math.abs(x) : x);
  const right = resized(thin, isApart ? extremeExponent(random) : 0);
  const V = blurred(random, right, chance(random, 0.5) ? width : 0);
  const tenths = pick(random, [[10], [10], [random.integer(-19, 19)], [
    random.integer(-19, 19),
    7,
  ]]);
  return {
    kind: words(family, isChain && "chain", isTiny && "tiny", isApart && "apart"),
    given: { matrices: { A, V }, options: { time: tenths.map((t) => `${t}e-1`).join() } },
    isPoint: width === 0,
    isTame: width === 0 && !isApart && sized.re.every((x) => Math.abs(x) < 16),
    facts: once(() =>
      memberIndices(width, n).map((k) => {
        const a = member(random, A, k), x = member(random, V, k);
        const [solution, time2] = tenths.map((t) => action(scale(a, BigInt(t), 10n), x));
        return { solution, extras: time2 && { time2 } };
      })
    ),
  };
}

const source: Source = { draw: drawTrial, share: 2, most: 75 };
export default source;
