/** The inputs of the soak, whose one answer an oracle computes. */
import type { Random } from "../../core/plugin/mod.ts";
import { arbSolve } from "../../scripts/soak/arb.ts";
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
import {
  chance,
  type Facts,
  once,
  type Source,
  type Trial,
  words,
} from "../../scripts/soak/trial.ts";
import { drawMatrix } from "../../tests/oracle/draw.ts";
import { type Exact, solve } from "../../tests/oracle/exact.ts";

/** Up to this order the oracle is exact elimination, and beyond it Arb. */
const EXACT_ORDER = 6;

function solved(a: Exact, b: Exact): Facts {
  const found = a.rows > EXACT_ORDER && arbSolve(a, b);
  if (found) return { solution: found };
  const value = solve(a, b);
  return value ? { solution: { value } } : { forbidden: ["unique"] };
}

/** A linear system. */
function drawTrial(random: Random, n: number): Trial {
  const { family, mid } = drawSquare(random, n), width = drawWidth(random);
  const right = drawMatrix(random, {
    rows: n,
    cols: random.integer(1, 3),
    complex: chance(random, 0.2),
  });
  const isScaled = chance(random, 0.3), power = extremeExponent(random);
  const a = isScaled ? resized(mid, power) : mid;
  const near = Math.floor(Math.log2(sizeOf(a) || 1)), isApart = chance(random, 0.15);
  const b = resized(right, isApart ? extremeExponent(random) : near);
  const A = blurred(random, a, width), B = blurred(random, b, chance(random, 0.5) ? width : 0);
  return {
    kind: words(family, isScaled && "scaled", isApart && "apart"),
    given: { matrices: { A, B } },
    isPoint: width === 0,
    isTame: width === 0 && !isApart && near > -1000 &&
      /^(normal|positive|huge|clustered)/.test(family),
    facts: once(() =>
      memberIndices(width, n).map((k) => solved(member(random, A, k), member(random, B, k)))
    ),
  };
}

const source: Source = { draw: drawTrial, share: 2, most: 257 };
export default source;
