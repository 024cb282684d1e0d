/** The inputs of the soak, solved by the normal equations in exact arithmetic. */
import { submatrix } from "../../core/linalg/dense/mod.ts";
import type { Random } from "../../core/plugin/mod.ts";
import {
  blurred,
  drawSquare,
  drawWidth,
  member,
  memberIndices,
} from "../../scripts/soak/matrices.ts";
import {
  chance,
  type Facts,
  once,
  type Source,
  type Trial,
  words,
} from "../../scripts/soak/trial.ts";
import { drawMatrix } from "../../tests/oracle/draw.ts";
import { pseudoSolve } from "../../tests/oracle/functions.ts";

function draw(random: Random, n: number): Trial {
  const { family, mid } = drawSquare(random, n), width = drawWidth(random);
  const isWide = chance(random, 0.4), rank = random.integer(1, Math.min(n, 6));
  const [rows, cols] = isWide ? [rank, n] : [n, rank];
  const A = blurred(random, submatrix(mid, { row: 0, col: 0, rows, cols }), width);
  const right = drawMatrix(random, {
    rows,
    cols: random.integer(1, 3),
    complex: chance(random, 0.2),
  });
  const B = blurred(random, right, chance(random, 0.5) ? width : 0);
  const factsOf = (k: number): Facts => {
    const value = pseudoSolve(member(random, A, k), member(random, B, k));
    return value ? { solution: { value } } : { forbidden: ["unique"] };
  };
  return {
    kind: words(family, isWide && "wide"),
    given: { matrices: { A, B } },
    isPoint: width === 0,
    isTame: width === 0 && /^(normal|positive)/.test(family),
    facts: once(() => memberIndices(width, n).map(factsOf)),
  };
}

const source: Source = { draw, share: 1, most: 91 };
export default source;
