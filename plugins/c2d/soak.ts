/** The inputs of the soak. Arb gives exp(TA), and the input matrix as A⁻¹(exp(TA) − I)B. */
import type { Random } from "../../core/plugin/mod.ts";
import { arbExpm } from "../../scripts/soak/arb.ts";
import {
  blurred,
  drawSquare,
  drawWidth,
  extremeExponent,
  member,
  memberIndices,
  resized,
} from "../../scripts/soak/matrices.ts";
import { dense, drawStyle } from "../../scripts/soak/planted.ts";
import { largest, rounded } from "../../scripts/soak/rational.ts";
import {
  chance,
  type Facts,
  once,
  type Source,
  type Trial,
  words,
} from "../../scripts/soak/trial.ts";
import {
  type Exact,
  identity,
  multiply,
  scale,
  solve,
  subtract,
} from "../../tests/oracle/exact.ts";

/** The matrix with every entry at least the largest modulus in x. */
function ceiling(x: Exact): Exact {
  const all = (value: bigint): bigint[] => x.re.map(() => value);
  return { ...x, re: all(2n * largest(x)), im: all(0n) };
}

function factsOf(a: Exact, b: Exact, tenths: number): Facts {
  const solution = arbExpm(scale(a, BigInt(tenths), 10n)), quotient = solve(a, b);
  if (!solution || !quotient) return { solution };
  const value = multiply(subtract(solution.value, identity(a.rows)), quotient);
  const slack = solution.slack && multiply(ceiling(solution.slack), ceiling(quotient));
  return { solution, extras: { b: { value, slack } } };
}

function drawTrial(random: Random, n: number): Trial {
  const { family, mid } = drawSquare(random, n), width = drawWidth(random);
  const scaled = chance(random, 0.2), tenths = random.integer(1, 19);
  const inputs = rounded(dense(random, drawStyle(random, n), random.integer(1, 3)));
  const A = blurred(random, resized(mid, random.integer(-6, 2)), width);
  const B = blurred(
    random,
    resized(inputs, scaled ? Math.min(900, extremeExponent(random)) : 0),
    width,
  );
  return {
    kind: words(family, scaled && "scaled"),
    given: { matrices: { A, B }, options: { time: `${tenths}e-1` } },
    isPoint: width === 0,
    isTame: width === 0 && !scaled,
    facts: once(() =>
      memberIndices(width, n).map((k) =>
        factsOf(member(random, A, k), member(random, B, k), tenths)
      )
    ),
  };
}

const source: Source = { draw: drawTrial, share: 1, most: 40 };
export default source;
