/** Seeded families for the classical methods, most with a parameter that sets their condition. */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import {
  add,
  addIdentity,
  identity,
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

/** A family with an order and one more parameter, whose value `operands` gets as t. */
interface Family {
  readonly name: string;
  readonly problems: readonly string[];
  readonly summary: string;
  readonly dial: readonly [string, Param<number>];
  operands(n: number, t: number, random: Random): Record<string, Matrix>;
}

function family({ dial: [key, dial], operands, ...description }: Family): Generator {
  return defineGenerator({
    ...description,
    params: { n: param.integer(10, "the order", { min: 1, max: 10000 }), [key]: dial },
    generate(params, random): Given {
      const drawn = Object.entries(operands(params.n, params[key], random));
      return { matrices: Object.fromEntries(drawn.map(([k, x]) => [k, BallMatrix.exact(x)])) };
    },
  });
}

function normal(rows: number, cols: number, random: Random): Matrix {
  return tabulate(rows, cols, () => random.normal() / Math.sqrt(rows));
}

function symmetricPart(a: Matrix): Matrix {
  return scale(add(a, transpose(a)), 0.5);
}

/** A random symmetric matrix with eigenvalues f(s), for n equally spaced s from 0 to 1. */
function withSpectrum(n: number, f: (s: number) => number, random: Random): Matrix {
  const { q } = qr(normal(n, n, random));
  const stretched = tabulate(n, n, (i, j) => q.re[i * n + j] * f(j / Math.max(1, n - 1)));
  return symmetricPart(multiply(stretched, transpose(q)));
}

function decades(summary: string): [string, Param<number>] {
  return ["decades", param.number(2, summary, { min: 0, max: 100 })];
}

const generators: Generator[] = [
  family({
    name: "random-normal",
    problems: ["charpoly", "expm"],
    summary: "independent normal entries; the eigenvalues fill a disc",
    dial: ["spread", param.number(1, "the radius of the disc", { min: 0, max: 1e100 })],
    operands: (n, spread, random) => ({ A: scale(normal(n, n, random), spread) }),
  }),
  family({
    name: "random-integer",
    problems: ["charpoly"],
    summary: "independent uniform integers",
    dial: ["largest", param.integer(9, "the largest modulus of an entry", { min: 1, max: 1e15 })],
    operands: (n, top, random) => ({ A: tabulate(n, n, () => random.integer(-top, top)) }),
  }),
  family({
    name: "wide-spectrum",
    problems: ["charpoly", "sqrtm"],
    summary: "positive definite, with eigenvalues in geometric progression around 1",
    dial: decades("log₁₀ of the ratio of the largest eigenvalue to the smallest"),
    operands: (n, t, random) => ({ A: withSpectrum(n, (s) => 10 ** (t * (s - 0.5)), random) }),
  }),
  family({
    name: "close-solvents",
    problems: ["qme"],
    summary: "(zI − Y)(zI − X), where the spectrum of X ends at 1 and that of Y starts just above",
    dial: decades("−log₁₀ of the gap between the spectra"),
    operands(n, t, random): Record<string, Matrix> {
      const x = withSpectrum(n, (s) => 1 - s, random);
      const y = withSpectrum(n, (s) => 1 + 10 ** -t + s, random);
      return { A: identity(n), B: scale(add(x, y), -1), C: multiply(y, x) };
    },
  }),
  family({
    name: "weak-input",
    problems: ["care"],
    summary: "a single input, small against the state, that must move one unstable mode",
    dial: decades("−log₁₀ of the norm of G"),
    operands(n, t, random): Record<string, Matrix> {
      const A = withSpectrum(n, (s) => s === 0 ? 1 : -0.5 - s, random);
      const b = scale(normal(n, 1, random), 10 ** (-t / 2));
      return { A, G: symmetricPart(multiply(b, transpose(b))), Q: identity(n) };
    },
  }),
  family({
    name: "close-spectra",
    problems: ["sylvester"],
    summary: "symmetric A and B of which one eigenvalue each nearly sum to zero",
    dial: decades("−log₁₀ of that sum"),
    operands: (n, t, random) => ({
      A: withSpectrum(n, (s) => 1 + s, random),
      B: withSpectrum(n, (s) => 10 ** -t - 1 + s, random),
      C: normal(n, n, random),
    }),
  }),
  family({
    name: "lightly-damped",
    problems: ["lyapunov"],
    summary: "a skew-symmetric matrix less a small multiple of I, with C = −I − NNᵀ",
    dial: decades("−log₁₀ of the damping"),
    operands(n, t, random): Record<string, Matrix> {
      const a = normal(n, n, random), c = normal(n, n, random);
      return {
        A: addIdentity(add(a, scale(transpose(a), -1)), -(10 ** -t)),
        C: scale(addIdentity(symmetricPart(multiply(c, transpose(c))), 1), -1),
      };
    },
  }),
];
export default generators;
