/** The inputs of the soak: matrices and pencils, whose eigenvalues Arb computes. */
import { hermitianPart } from "../../core/ball/verify/mod.ts";
import { toDouble } from "../../core/ball/matrix/mod.ts";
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
import { chance, once, type Source, type Trial, words } from "../../scripts/soak/trial.ts";
import { add, adjoint, type Exact, scale, solve } from "../../tests/oracle/exact.ts";

/** Up to this order there are pencils, which the oracle reduces by exact elimination. */
const PENCIL_ORDER = 12;

function drawTrial(random: Random, n: number): Trial {
  const { family, mid } = drawSquare(random, n), width = drawWidth(random);
  const isScaled = chance(random, 0.2), hermitian = chance(random, 0.2);
  const drawn = blurred(random, isScaled ? resized(mid, extremeExponent(random)) : mid, width);
  const A = hermitian ? toDouble(hermitianPart(drawn)) : drawn;
  const other = !hermitian && n <= PENCIL_ORDER && chance(random, 0.25)
    ? drawSquare(random, n)
    : null;
  const B = other && blurred(random, other.mid, chance(random, 0.5) ? width : 0);
  const quotient = (k: number): Exact | null => {
    const a = member(random, A, k);
    return B ? solve(member(random, B, k), a) : hermitian ? scale(add(a, adjoint(a)), 1n, 2n) : a;
  };
  const spectra = once(() => memberIndices(width, n).map(quotient).map((m) => m && spectrumOf(m)));
  return {
    kind: words(
      family,
      isScaled && "scaled",
      hermitian && "hermitian",
      other ? `over ${other.family}` : false,
    ),
    given: { matrices: B ? { A, B } : { A }, options: { hermitian, vectors: chance(random, 0.3) } },
    isPoint: width === 0 && A.isPoint(),
    isTame: !B && n * sizeOf(A.mid) < 1e300 && width < 1,
    facts: (proof) =>
      spectra().map((truth) =>
        truth === null ? { forbidden: ["exists"] } : spectralFacts(truth, proof)
      ),
  };
}

const source: Source = { draw: drawTrial, share: 2, most: 33 };
export default source;
