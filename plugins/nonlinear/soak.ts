/**
 * Nonlinear systems of which every root is known: Mv = 0 for a nonsingular M, where
 * vⱼ = (φⱼ(sⱼ(xⱼ − cⱼ)) − yⱼ)·wⱼ(x) and wⱼ > 0. Arb inverts the functions φⱼ.
 */
import type { Random } from "../../core/plugin/define/types.ts";
import { pick } from "../../tests/oracle/draw.ts";
import { abs, center, type Exact } from "../../tests/oracle/exact.ts";
import { type ArbFunction, arbFunction } from "../../scripts/soak/arb.ts";
import { quotient } from "../../scripts/soak/rational.ts";
import {
  chance,
  type Facts,
  once,
  type Source,
  type Trial,
  type Truth,
  words,
} from "../../scripts/soak/trial.ts";

/** Roots are held in fixed point with this unit, and values y as multiples of 1/DECIMAL. */
const ONE = 1n << 1600n, DECIMAL = 10n ** 30n;

/** A function, its inverse, and the values it takes, in hundredths. */
interface Shape {
  readonly formula: string;
  readonly inverse: ArbFunction;
  readonly values: readonly [number, number];
  /** A value at which two roots meet, and below which there is none. */
  readonly fold?: number;
  /** With r, this multiple of π minus r is a root too. */
  readonly mirror?: bigint;
  /** The period, as a multiple of π. */
  readonly period?: bigint;
}

const SHAPES: readonly Shape[] = [
  { formula: "(#)^2", inverse: "arb_sqrt", values: [20, 900], fold: 0, mirror: 0n },
  { formula: "(#)*(#)", inverse: "arb_sqrt", values: [20, 900], fold: 0, mirror: 0n },
  { formula: "cosh(#)", inverse: "arb_acosh", values: [120, 900], fold: 100, mirror: 0n },
  { formula: "sin(#)", inverse: "arb_asin", values: [-80, 80], fold: -100, mirror: 1n, period: 2n },
  { formula: "cos(#)", inverse: "arb_acos", values: [-80, 80], fold: -100, mirror: 0n, period: 2n },
  { formula: "tan(#)", inverse: "arb_atan", values: [-300, 300], period: 1n },
  { formula: "exp(#)", inverse: "arb_log", values: [20, 9000] },
  { formula: "1/exp(-(#))", inverse: "arb_log", values: [20, 900] },
  { formula: "log(#)", inverse: "arb_exp", values: [-100, 300] },
  { formula: "2*log(sqrt(#))", inverse: "arb_exp", values: [-100, 300] },
  { formula: "log((#)^2.5)/2.5", inverse: "arb_exp", values: [-100, 300] },
  { formula: "atan(#)", inverse: "arb_tan", values: [-120, 120] },
  { formula: "sinh(#)", inverse: "arb_asinh", values: [-900, 900] },
  { formula: "tanh(#)", inverse: "arb_atanh", values: [-80, 80] },
];
const WEIGHTS = ["1", "1", "(2 + sin(#))", "(1 + (#)^2)", "exp((#)/8)", "1/(3 + cos(#))"];

/** One unknown x, with φ(10^decade·x − offset) between the ends of y. */
interface Unknown {
  readonly shape: Shape;
  readonly decade: number;
  readonly offset: number;
  readonly ends: readonly [bigint, bigint];
}

function invert(name: ArbFunction, y: bigint): bigint | undefined {
  const found = arbFunction(name, { rows: 1, cols: 1, re: [y], im: [0n], den: DECIMAL })?.value;
  return found && found.re[0] * ONE / found.den;
}

const pi = once(() => invert("arb_acos", -DECIMAL)!);

/** The roots for one value y that lie nearest to x, in order of their distance. */
function rootsNear({ shape, decade, offset }: Unknown, y: bigint, x: bigint): bigint[] {
  const root = invert(shape.inverse, y), shift = BigInt(offset) * ONE;
  if (root === undefined) return [];
  const [up, down] = [decade, -decade].map((k) => 10n ** BigInt(Math.max(k, 0)));
  const period = (shape.period ?? 0n) * pi(), target = x * up / down - shift;
  const isSingle = shape.mirror === undefined || y * 100n === BigInt(shape.fold!) * DECIMAL;
  return (isSingle ? [root] : [root, shape.mirror! * pi() - root])
    .flatMap((r) => period ? [-1n, 0n, 1n].map((k) => r + ((target - r) / period + k) * period) : r)
    .sort((p, q) => abs(p - target) < abs(q - target) ? -1 : 1)
    .map((r) => (r + shift) * down / up);
}

/** A row of roots. Its error is far below 2⁻²⁰⁰ of each unknown's scale. */
function asTruth(unknowns: readonly Unknown[], re: readonly bigint[]): Truth {
  const value: Exact = { rows: 1, cols: re.length, re, im: re.map(() => 0n), den: ONE };
  const errors = unknowns.map(({ decade }) =>
    ONE >> BigInt(200 + Math.ceil(decade * Math.log2(10)))
  );
  return { value, slack: { ...value, re: errors } };
}

function factsAt(unknowns: readonly Unknown[], values: readonly bigint[], near: Exact): Facts {
  const roots = unknowns.map((x, j) => rootsNear(x, values[j], near.re[j] * ONE / near.den));
  if (roots.some((list) => list.length === 0)) return { forbidden: ["exists"] };
  const nearest = roots.map(([root]) => root);
  const others = roots.flatMap((list, j) => list.length > 1 ? [nearest.with(j, list[1])] : []);
  return {
    solution: asTruth(unknowns, nearest),
    others: others.slice(0, 8).map((row) => asTruth(unknowns, row)),
  };
}

/** The equations of Mv = 0, for a dense or tridiagonal M with a dominant diagonal. */
function mixed(random: Random, n: number): string[] {
  const reach = n > 12 ? 1 : n, indices = Array.from({ length: n }, (_, j) => j);
  return indices.map((i) =>
    indices.filter((j) => Math.abs(i - j) <= reach)
      .map((j) => `${i === j ? 2 * reach : random.integer(-9, 9) / 10}*v${j}`).join(" + ")
  );
}

/** A system. Near a fold it has two close roots, a double one or none, for some or all members. */
function drawTrial(random: Random, n: number): Trial {
  const nearFold = chance(random, 0.2), isScaled = chance(random, 0.2);
  const width = chance(random, 0.65) ? 0n : 10n ** BigInt(pick(random, [10, 15, 22, 26, 28, 29]));
  const unknowns = Array.from({ length: n }, (_, j): Unknown => {
    const isFolded = nearFold && j === 0,
      shape = pick(random, SHAPES.slice(0, isFolded ? 5 : undefined));
    const gap = BigInt(pick(random, [1, 1, 0, -1])) * 10n ** BigInt(random.integer(0, 27));
    const hundredths = isFolded ? shape.fold! : random.integer(...shape.values);
    const y = BigInt(hundredths) * DECIMAL / 100n + (isFolded ? gap : 0n);
    const radius = j < 3 ? width : 0n, decade = isScaled ? random.integer(-300, 300) : 0;
    return {
      shape,
      decade,
      offset: pick(random, [0, 0, 1, -7, 1000]),
      ends: [y - radius, y + radius],
    };
  });
  const argument = (j: number): string => `1e${unknowns[j].decade}*x${j} - (${unknowns[j].offset})`;
  const constants: Record<string, string | string[]> = {};
  unknowns.forEach(({ shape, ends }, j) => {
    const weight = pick(random, WEIGHTS).replaceAll("#", argument(Math.min(j + 1, n - 1)));
    constants[`y${j}`] = ends[0] === ends[1] ? `${ends[0]}e-30` : ends.map((y) => `${y}e-30`);
    constants[`v${j}`] = `(${shape.formula.replaceAll("#", argument(j))} - y${j})*${weight}`;
  });
  const noise = pick(random, [0, 1e-12, 1e-6, 1e-2, 0.5]);
  const start = unknowns.map(({ shape, decade, offset, ends: [low, high] }) => {
    const fold = BigInt(shape.fold ?? 0) * DECIMAL / 100n;
    const root = invert(shape.inverse, (low + high) / 2n) ?? invert(shape.inverse, fold)!;
    return (quotient(root, ONE) + noise * random.normal() + offset) * 10 ** -decade;
  });
  const choices = [0, 1, 2, 3].slice(0, width ? 4 : 1).map((k) =>
    unknowns.map(({ ends }) =>
      k < 2 ? ends[k] : k < 3 ? pick(random, ends) : (ends[0] + 3n * ends[1]) / 4n
    )
  );
  const variables = unknowns.map((_, j) => `x${j}`);
  return {
    kind: words(nearFold ? "fold" : "plain", isScaled && "scaled", noise > 0.1 && "far"),
    given: { matrices: {}, object: { variables, constants, equations: mixed(random, n), start } },
    isPoint: width === 0n,
    isTame: width === 0n && !nearFold && noise < 0.1,
    facts: ({ value }) => choices.map((values) => factsAt(unknowns, values, center(value))),
  };
}

const source: Source = { draw: drawTrial, share: 2, most: 257 };
export default source;
