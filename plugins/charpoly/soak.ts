/** The inputs of the soak, whose one answer an oracle computes. */
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { Random } from "../../core/plugin/mod.ts";
import { arbCharpoly } from "../../scripts/soak/arb.ts";
import {
  blurred,
  drawSquare,
  drawWidth,
  extremeExponent,
  mapEntries,
  member,
  memberIndices,
  resized,
  sizeOf,
} from "../../scripts/soak/matrices.ts";
import {
  chance,
  once,
  type Source,
  type Trial,
  type Truth,
  words,
} from "../../scripts/soak/trial.ts";
import { berkowitz } from "../../tests/oracle/charpoly.ts";

/** Up to this order the oracle is Berkowitz's algorithm, and beyond it Arb. */
const EXACT_ORDER = 6;

function exactCharpoly({ mid }: BallMatrix): Truth {
  const row = berkowitz(mid), least = Math.min(...row.map(({ exponent }) => exponent));
  const part = (plane: "re" | "im"): bigint[] =>
    row.map((z) => z[plane] << BigInt(z.exponent - least));
  const den = 1n << BigInt(-least);
  return { value: { rows: 1, cols: row.length, re: part("re"), im: part("im"), den } };
}

/** A characteristic polynomial, whose last coefficient may lie anywhere in the range or beyond. */
function drawTrial(random: Random, n: number): Trial {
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

const source: Source = { draw: drawTrial, share: 2, most: 49 };
export default source;
