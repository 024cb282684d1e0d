/** The inputs of the soak, whose inverses exact elimination gives. */
import type { Random } from "../../core/plugin/mod.ts";
import {
  blurred,
  drawSquare,
  drawWidth,
  member,
  memberIndices,
} from "../../scripts/soak/matrices.ts";
import { type Facts, once, type Source, type Trial } from "../../scripts/soak/trial.ts";
import { identity, solve } from "../../tests/oracle/exact.ts";

function draw(random: Random, n: number): Trial {
  const { family, mid } = drawSquare(random, n), width = drawWidth(random);
  const A = blurred(random, mid, width),
    factsOf = (k: number): Facts => {
      const value = solve(member(random, A, k), identity(n));
      return value ? { solution: { value } } : { forbidden: ["exists"] };
    };
  return {
    kind: family,
    given: { matrices: { A } },
    isPoint: width === 0,
    isTame: width === 0 && /^(normal|positive|clustered)/.test(family),
    facts: once(() => memberIndices(width, n).map(factsOf)),
  };
}

const source: Source = { draw, share: 1, most: 10 };
export default source;
