/** The inputs of the soak, whose Gramians Arb finds from the Kronecker form. */
import type { Random } from "../../core/plugin/mod.ts";
import { arbEigenvalues, arbSolve } from "../../scripts/soak/arb.ts";
import { leavesDisc, leavesRightHalf } from "../../scripts/soak/equations.ts";
import { blurred, drawWidth, member, memberIndices } from "../../scripts/soak/matrices.ts";
import { dense, drawStyle, planted } from "../../scripts/soak/planted.ts";
import { kronecker, largest, rounded, timesPow2 } from "../../scripts/soak/rational.ts";
import {
  chance,
  type Facts,
  once,
  type Source,
  type Trial,
  type Truth,
  words,
} from "../../scripts/soak/trial.ts";
import {
  add,
  adjoint,
  type Exact,
  identity,
  multiply,
  scale,
  solve,
  subtract,
} from "../../tests/oracle/exact.ts";

/** The bits to which Hankel values are trusted: Arb's eigenvalues have no bound, and roots halve them. */
const HANKEL_BITS = 60n;
/** The Kronecker form costs the sixth power of the order. */
const LARGEST_ORDER = 9;

function gramian([a, b, e]: readonly Exact[], discrete: boolean): Truth | undefined {
  const n = a.rows, term = (x: Exact, y: Exact): Exact => kronecker([x, adjoint(y)]);
  const operator = discrete
    ? subtract(term(e, e), term(a, a))
    : scale(add(term(a, e), term(e, a)), -1n);
  const found = arbSolve(operator, { ...multiply(b, adjoint(b)), rows: n * n, cols: 1 }, {
    normwise: true,
  });
  const square = (x: Exact): Exact => ({ ...x, rows: n, cols: n });
  return found && { value: square(found.value), slack: found.slack && square(found.slack) };
}

/** The integer part of √x, or 0 for a negative x. */
function root(x: bigint): bigint {
  let y = x > 0n ? 1n << BigInt(2 * x.toString(16).length) : 0n;
  while (y > 0n && y * y > x) y = (y + x / y) >> 1n;
  return y;
}

function hankelValues(product: Exact): Truth | undefined {
  const squares = arbEigenvalues(product);
  if (!squares) return;
  const re = squares.re.map((x) => root(x * squares.den)).sort((x, y) => x < y ? 1 : -1);
  const value = { ...squares, re, im: re.map(() => 0n) },
    error = (largest(value) >> HANKEL_BITS) + 1n;
  return { value, slack: { ...value, re: re.map(() => error) } };
}

function drawTrial(random: Random, order: number): Trial {
  const n = Math.min(order, LARGEST_ORDER);
  const style = drawStyle(random, n), width = drawWidth(random);
  const [discrete, observability, hankel, descriptor, onEdge] = [0.5, 0.5, 0.3, 0.3, 0.1].map((p) =>
    chance(random, p)
  );
  const edge = onEdge ? [Number(discrete), 0] as const : undefined;
  const modes = planted(random, style, { domain: discrete ? "disc" : "right", edge });
  const e = descriptor ? add(identity(n), timesPow2(dense(random, style), -5)) : identity(n);
  const [b, c] = [0, 1].map(() => dense(random, style, random.integer(1, 3)));
  const [A, B, C, E] = [multiply(e, scale(modes, -1n)), b, adjoint(c), e].map((x, k) =>
    blurred(random, rounded(x), k < 3 || descriptor ? width : 0)
  );
  const factsOf = (k: number): Facts => {
    const [a, b, c, e] = [A, B, C, E].map((x) => member(random, x, k)), loop = solve(e, a);
    if (!loop || (discrete ? leavesDisc(loop) : leavesRightHalf(scale(loop, -1n)))) {
      return { forbidden: ["stable"] };
    }
    const [p, q] = [[a, b, e], [a, c, e].map(adjoint)].map((system) => gramian(system, discrete));
    const values = hankel && p && q &&
      hankelValues(multiply(multiply(p.value, adjoint(e)), multiply(q.value, e)));
    return { solution: observability ? q : p, extras: values ? { hankel: values } : {} };
  };
  return {
    kind: words(
      onEdge ? "edge" : style.spectrum,
      discrete && "discrete",
      hankel && "hankel",
      descriptor && "descriptor",
    ),
    given: { matrices: { A, B, C, E }, options: { discrete, observability, hankel } },
    isPoint: width === 0,
    isTame: width === 0 && !onEdge && /plain|clustered|defective/.test(style.spectrum),
    facts: once(() => memberIndices(width, n).map(factsOf)),
  };
}

const source: Source = { draw: drawTrial, share: 1, most: 40 };
export default source;
