/** Seeded families, most with a parameter that sets their condition. */
import {
  add,
  type Matrix,
  multiply,
  scale,
  tabulate,
  transpose,
} from "../../core/linalg/dense/mod.ts";
import { qr } from "../../core/linalg/factor/mod.ts";
import {
  defineGenerator,
  type Generator,
  type Given,
  type Param,
  param,
  type Random,
} from "../../core/plugin/mod.ts";
import { exactly, type Operands } from "./operands.ts";

/** A family with an order and one more parameter, whose value `operands` gets as t. */
interface Family {
  readonly name: string;
  readonly problems: readonly string[];
  readonly summary: string;
  readonly dial: readonly [string, Param<number>];
  operands(n: number, t: number, random: Random): Operands;
}

/** The generator of such a family. */
export function dialedFamily({ dial: [key, dial], operands, ...description }: Family): Generator {
  return defineGenerator({
    ...description,
    params: { n: param.integer(10, "the order", { min: 1, max: 10000 }), [key]: dial },
    generate: (params, random): Given => exactly(operands(params.n, params[key], random)),
  });
}

/** Independent normal entries of variance 1/rows. */
export function normalMatrix(rows: number, cols: number, random: Random): Matrix {
  return tabulate(rows, cols, () => random.normal() / Math.sqrt(rows));
}

/** (A + Aᵀ)/2. */
export function symmetricPart(a: Matrix): Matrix {
  return scale(add(a, transpose(a)), 0.5);
}

/** A random symmetric matrix with eigenvalues f(s), for n equally spaced s from 0 to 1. */
export function withSpectrum(n: number, f: (s: number) => number, random: Random): Matrix {
  const { q } = qr(normalMatrix(n, n, random));
  const stretched = tabulate(n, n, (i, j) => q.re[i * n + j] * f(j / Math.max(1, n - 1)));
  return symmetricPart(multiply(stretched, transpose(q)));
}

/** The dial `decades`, for a quantity that spans many orders of magnitude. */
export function decades(summary: string): [string, Param<number>] {
  return ["decades", param.number(2, summary, { min: 0, max: 100 })];
}
