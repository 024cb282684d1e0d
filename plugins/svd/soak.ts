/** The inputs of the soak. The singular values are the upper eigenvalues of [0 A; Aᴴ 0], by Arb. */
import { submatrix } from "../../core/linalg/dense/mod.ts";
import type { Random } from "../../core/plugin/mod.ts";
import {
  blurred,
  drawSquare,
  drawWidth,
  extremeExponent,
  member,
  memberIndices,
  resized,
  sizeOf,
} from "../../scripts/soak/matrices.ts";
import { spectralFacts, spectrumOf } from "../../scripts/soak/spectra.ts";
import {
  chance,
  once,
  type Source,
  type Trial,
  type Truth,
  words,
} from "../../scripts/soak/trial.ts";
import type { Exact } from "../../tests/oracle/exact.ts";

/** The oracle works at the sum of the two sides, so the shorter one is at most this. */
const SQUARE_ORDER = 12;

function singularValuesOf({ rows, cols, re, im, den }: Exact): Required<Truth> | undefined {
  const n = rows + cols,
    plane = (part: readonly bigint[], sign: bigint): bigint[] =>
      Array.from({ length: n * n }, (_, at) => {
        const i = Math.floor(at / n), j = at % n;
        if (i < rows === j < rows) return 0n;
        return i < rows ? part[i * cols + j - rows] : sign * part[j * cols + i - rows];
      });
  const all = spectrumOf({ rows: n, cols: n, re: plane(re, 1n), im: plane(im, -1n), den });
  if (!all) return;
  const { value, slack } = all, count = Math.min(rows, cols);
  const top = [...value.re.keys()].sort((i, j) => value.re[i] < value.re[j] ? 1 : -1).slice(
    0,
    count,
  );
  const row = (x: Exact): Exact => ({
    ...x,
    cols: count,
    re: top.map((k) => x.re[k]),
    im: top.map(() => 0n),
  });
  return { value: row(value), slack: row(slack) };
}

function drawTrial(random: Random, n: number): Trial {
  const { family, mid } = drawSquare(random, n), width = drawWidth(random);
  const isSquare = n <= SQUARE_ORDER && chance(random, 0.4);
  const short = isSquare ? n : random.integer(1, Math.min(n, SQUARE_ORDER));
  const [rows, cols] = chance(random, 0.5) ? [n, short] : [short, n];
  const a = submatrix(mid, { row: 0, col: 0, rows, cols }), isScaled = chance(random, 0.2);
  const A = blurred(random, isScaled ? resized(a, extremeExponent(random)) : a, width);
  const truths = once(() =>
    memberIndices(width, n).map((k) => singularValuesOf(member(random, A, k)))
  );
  return {
    kind: words(family, isScaled && "scaled", rows !== cols && "oblong"),
    given: { matrices: { A }, options: { vectors: chance(random, 0.3) } },
    isPoint: width === 0,
    isTame: n * sizeOf(A.mid) < 1e300 && width < 1,
    facts: (proof) => truths().map((truth) => spectralFacts(truth, proof, -1)),
  };
}

const source: Source = { draw: drawTrial, share: 1, most: 33 };
export default source;
