/** The inputs of the soak: drawn coefficients, or those of drawn roots, which may repeat. */
import { fromRows, type Matrix } from "../../core/linalg/dense/mod.ts";
import type { Random } from "../../core/plugin/mod.ts";
import { blurred, drawWidth, member, memberIndices } from "../../scripts/soak/matrices.ts";
import { spectralFacts, spectrumOf } from "../../scripts/soak/spectra.ts";
import { chance, once, type Source, type Trial } from "../../scripts/soak/trial.ts";
import { drawMatrix } from "../../tests/oracle/draw.ts";
import type { Exact } from "../../tests/oracle/exact.ts";

function fromIntegerRoots(random: Random, n: number): Matrix {
  let p = [random.integer(1, 5)];
  for (let k = 0; k < n; k++) {
    const root = random.integer(-3, 3), old = p;
    p = [...old, 0].map((c, j) => c - root * (old[j - 1] ?? 0));
  }
  return fromRows([p]);
}

/** The plain companion matrix. The division by p₀ is one by |p₀|² after a product with its conjugate. */
function companionOf({ cols, re, im }: Exact): Exact | null {
  const n = cols - 1, [x, y] = [re[0], im[0]], den = x * x + y * y;
  const plane = (top: (k: number) => bigint, one: bigint): bigint[] =>
    Array.from({ length: n * n }, (_, at) => at < n ? top(at + 1) : at % (n + 1) === n ? one : 0n);
  return den === 0n ? null : {
    rows: n,
    cols: n,
    re: plane((k) => -re[k] * x - im[k] * y, den),
    im: plane((k) => re[k] * y - im[k] * x, 0n),
    den,
  };
}

function drawTrial(random: Random, n: number): Trial {
  const isPlanted = chance(random, 0.3), width = drawWidth(random);
  const p = isPlanted
    ? fromIntegerRoots(random, n)
    : drawMatrix(random, { rows: 1, cols: n + 1, complex: chance(random, 0.3) });
  p.re[0] ||= 1;
  const P = blurred(random, p, width);
  const spectra = once(() =>
    memberIndices(width, n).map((k) => companionOf(member(random, P, k))).map((m) =>
      m && spectrumOf(m)
    )
  );
  return {
    kind: isPlanted ? "integer roots" : "drawn",
    given: { matrices: { P } },
    isPoint: width === 0,
    isTame: isPlanted && width === 0,
    facts: (proof) =>
      spectra().map((truth) =>
        truth === null ? { forbidden: ["exists"] } : spectralFacts(truth, proof)
      ),
  };
}

const source: Source = { draw: drawTrial, share: 1, most: 33 };
export default source;
