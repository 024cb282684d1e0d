/** The inputs of the soak: matrices moved near the edge, and closed loops. Arb computes their eigenvalues. */
import { addIdentity, scale, tabulate } from "../../core/linalg/dense/mod.ts";
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { Random } from "../../core/plugin/mod.ts";
import { estimateValue } from "../../engines/stability/mod.ts";
import {
  blurred,
  drawSquare,
  drawWidth,
  member,
  memberIndices,
  resized,
} from "../../scripts/soak/matrices.ts";
import { stabilityOf } from "../../scripts/soak/systems.ts";
import { chance, once, type Source, type Trial, words } from "../../scripts/soak/trial.ts";
import { multiply, subtract } from "../../tests/oracle/exact.ts";

function drawTrial(random: Random, n: number): Trial {
  const { family, mid } = drawSquare(random, n), width = drawWidth(random);
  const [discrete, isNear, isClosed] = [0.5, 0.7, 0.25].map((p) => chance(random, p));
  const drawn = resized(mid, 0), value = estimateValue({ a: BallMatrix.exact(drawn), discrete });
  const margin = (chance(random, 0.7) ? -1 : 1) *
    Math.max(width * 2 ** random.integer(0, 5), 2 ** -random.integer(1, 50));
  const moved = discrete
    ? scale(drawn, (1 + margin) / Math.max(value, 1e-3))
    : addIdentity(drawn, margin - value);
  const A = blurred(random, isNear && Number.isFinite(value) ? moved : drawn, width),
    m = random.integer(1, 2);
  const [B, K] = [[n, m], [m, n]].map(([rows, cols]) =>
    blurred(
      random,
      tabulate(rows, cols, () => random.normal() * Math.sqrt(Math.abs(margin))),
      width,
    )
  );
  const facts = once(() =>
    memberIndices(width, n).map((k) => {
      const [a, b, gain] = [A, B, K].map((x) => member(random, x, k));
      return stabilityOf(isClosed ? subtract(a, multiply(b, gain)) : a, discrete);
    })
  );
  return {
    kind: words(family, discrete && "discrete", isNear && "near the edge", isClosed && "closed"),
    given: { matrices: isClosed ? { A, B, K } : { A }, options: { discrete } },
    isPoint: width === 0 && A.isPoint(),
    isTame: width === 0 && isNear && Math.abs(margin) > 1e-12,
    facts,
  };
}

const source: Source = { draw: drawTrial, share: 1, most: 33 };
export default source;
