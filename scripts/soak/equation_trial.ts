/** Turns a constructed equation into an input, and keeps what is known about its members. */
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import type { Enclosure } from "../../core/plugin/define/outcome.ts";
import type { Random } from "../../core/plugin/define/types.ts";
import { pick } from "../../tests/oracle/draw.ts";
import { center, errorRatio, type Exact, scale } from "../../tests/oracle/exact.ts";
import type { Construct, Construction, Plan } from "./constructions.ts";
import { type Coefficients, type Equation, newtonLimit } from "./equations.ts";
import { drawWidth, extremeExponent, mapEntries, member, sizeOf } from "./matrices.ts";
import { drawStyle } from "./planted.ts";
import { reaching, rounded, tightBall, typedBall } from "./rational.ts";
import { chance, type Draw, type Facts, once, type Trial, type Truth, words } from "./trial.ts";

/** Up to these orders, Newton's method gives solutions that were not planted: often, and if need be. */
const FREE_ORDER = 4, NEWTON_ORDER = 8;

/** A solution, and whether the equation's claim is false of it. */
interface Known extends Truth {
  isRefuted(): boolean;
}

function mapValues<T, U>(record: Readonly<Record<string, T>>, f: (x: T) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([name, x]) => [name, f(x)]));
}

/** The facts of one member: a known solution that the enclosure holds, or else the one near it. */
function factsOf(equation: Equation, c: Coefficients, known: Known[]): (proof: Enclosure) => Facts {
  return ({ value, claims }) => {
    const { claim } = equation, isSingledOut = !claim || claims.includes(claim);
    let solution = known.find((x) => errorRatio(value, x.value, x.slack) <= 1) ??
      known.find((x) => isSingledOut && !x.isRefuted());
    if (!solution && value.rows <= NEWTON_ORDER) {
      const found = newtonLimit(equation, c, center(value));
      if (!found) return {};
      solution = { ...found, isRefuted: once(() => equation.refutes?.(c, found.value) ?? false) };
      known.push(solution);
    }
    const forbidden = claim && isSingledOut && solution?.isRefuted() ? [claim] : [];
    const further = solution && !solution.slack && equation.extras?.(c, solution.value);
    const extras = further ? mapValues(further, (value) => ({ value })) : undefined;
    return { solution, forbidden, extras, others: known.filter((x) => x !== solution) };
  };
}

function plantedFacts(built: Construction, { onEdge }: Plan): (proof: Enclosure) => Facts {
  const { equation, coefficients, solution, other } = built;
  const known = [{ value: solution, isRefuted: (): boolean => onEdge }];
  if (other && !onEdge) known.push({ value: other, isRefuted: () => true });
  const facts = factsOf(equation, coefficients, known), lost = equation.claim ?? "unique";
  return (proof) => onEdge && proof.claims.includes(lost) ? { forbidden: [lost] } : facts(proof);
}

/** A ball of the given relative width, of which `a` is a vertex, or with `stretch` an inner point. */
function offCenter(random: Random, a: Exact, [width, stretch]: readonly number[]): BallMatrix {
  const moved = mapEntries(rounded(a), (x) => x + x * width * (2 * random.uniform() - 1));
  const { mid, rad } = reaching(a, moved);
  return BallMatrix.fromParts(mid, rad && rad.map((r) => r * stretch));
}

/** A start near the solution, or a misleading one, or none. */
function drawStart(
  random: Random,
  { equation, solution, other }: Construction,
): Record<string, BallMatrix> {
  if (!equation.claim || chance(random, 0.6)) return {};
  const near = solution.rows > NEWTON_ORDER || chance(random, 0.6);
  const target = rounded(near ? solution : other ?? scale(solution, -2n));
  const start = mapEntries(target, (x) => x + x * 1e-6 * random.normal());
  return sizeOf(start) < Infinity ? { start: BallMatrix.exact(start) } : {};
}

function drawPlan(random: Random, n: number): Plan {
  const step = chance(random, 0.2) ? pick(random, [4, 20]) : 0;
  return {
    ...drawStyle(random, n),
    onEdge: chance(random, 0.12),
    grading: Array.from({ length: n }, () => random.integer(-step, step)),
    power: chance(random, 0.25) ? extremeExponent(random) : 0,
  };
}

/** The planted coefficients as a member of the input or, when `free`, only rounded to it. */
function present(random: Random, built: Construction, plan: Plan): Trial {
  const width = drawWidth(random), free = plan.n <= FREE_ORDER && chance(random, 0.4);
  const factored = !free && chance(random, 0.3) ? built.factored : undefined;
  const { [factored?.replaces ?? ""]: _, ...kept } = built.coefficients;
  const shape = [width, pick(random, [1, 1, 1.7])];
  const typed = !width && !free && chance(random, 0.5), whole = typed ? typedBall : tightBall;
  const balls = mapValues(
    { ...kept, ...factored?.operands },
    (a) => width ? offCenter(random, a, shape) : free ? BallMatrix.exact(rounded(a)) : whole(a),
  );
  const members = free && width === 0 ? [] : [plantedFacts(built, plan)];
  if (free) {
    members.push(factsOf(built.equation, mapValues(balls, (x) => member(random, x, 0)), []));
  }
  const extras = factored?.extras, start = drawStart(random, built);
  const isScaled = plan.power !== 0, isGraded = plan.grading.some(Boolean);
  return {
    kind: words(
      plan.onEdge ? "edge" : plan.spectrum,
      plan.complex && "complex",
      isGraded && "graded",
      isScaled && "scaled",
      factored && "factored",
      typed && "typed",
      "start" in start && "started",
    ),
    given: { matrices: { ...balls, ...start } },
    isPoint: width === 0,
    isTame: width === 0 && !plan.onEdge && plan.power > -850 &&
      /plain|clustered|defective/.test(plan.spectrum),
    facts: (proof) => members.map((facts) => ({ ...facts(proof), ...extras && { extras } })),
  };
}

/** The trials of one equation. */
export function equationTrial(construct: Construct): Draw {
  return (random, n) => {
    for (;;) {
      const plan = drawPlan(random, n), built = construct(random, plan);
      const fits = Object.values(built.coefficients).every((a) => sizeOf(rounded(a)) < 1.6e308);
      if (fits) return present(random, built, plan);
    }
  };
}
