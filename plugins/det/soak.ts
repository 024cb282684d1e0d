/** The inputs of the soak, whose determinants exact elimination gives. */
import type { Random } from "../../core/plugin/mod.ts";
import {
  blurred,
  drawSquare,
  drawWidth,
  member,
  memberIndices,
  resized,
} from "../../scripts/soak/matrices.ts";
import { chance, once, type Source, type Trial, words } from "../../scripts/soak/trial.ts";
import { determinant } from "../../tests/oracle/functions.ts";

function draw(random: Random, n: number): Trial {
  const { family, mid } = drawSquare(random, n), width = drawWidth(random);
  const isScaled = chance(random, 0.3), exponent = Math.round(random.integer(-1100, 900) / n);
  const A = blurred(random, isScaled ? resized(mid, exponent) : mid, width);
  return {
    kind: words(family, isScaled && "scaled"),
    given: { matrices: { A } },
    isPoint: width === 0,
    isTame: width === 0 && !isScaled && /^(normal|positive|integer)/.test(family),
    facts: once(() =>
      memberIndices(width, n).map((k) => ({
        solution: { value: determinant(member(random, A, k)) },
      }))
    ),
  };
}

const source: Source = { draw, share: 1, most: 20 };
export default source;
