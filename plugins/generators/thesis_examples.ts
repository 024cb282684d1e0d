/**
 * The worked examples of Mahmood (1990), with the corrections listed in docs/papers/mahmood.md.
 * Decimals stand for their nearest doubles.
 */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import {
  fromRows,
  identity,
  type Matrix,
  multiply,
  normFrobenius,
  scale,
  tabulate,
} from "../../core/linalg/dense/mod.ts";
import { defineGenerator, type Generator, type Given, param } from "../../core/plugin/mod.ts";

type Operands = Record<string, Matrix>;

/** A matrix from rows such as "1 2; 3 4". */
function m(...parts: readonly string[]): Matrix {
  return fromRows(parts.join(";").split(";").map((row) => row.trim().split(" ").map(Number)));
}

/** The symmetric Toeplitz matrix with these diagonals. */
function band(n: number, diagonals: readonly number[]): Matrix {
  return tabulate(n, n, (i, j) => diagonals[Math.abs(i - j)] ?? 0);
}

function examples(problem: string, table: Record<string, () => Operands>): Generator {
  const names = Object.keys(table);
  return defineGenerator({
    name: `thesis-${problem}`,
    problems: [problem],
    summary: "the worked examples of Mahmood (1990)",
    params: { example: param.choice(names[0], "which one", names) },
    generate({ example }): Given {
      const operands = Object.entries(table[example]());
      return { matrices: Object.fromEntries(operands.map(([k, x]) => [k, BallMatrix.exact(x)])) };
    },
  });
}

function monic(B: Matrix, C: Matrix, start?: string): Operands {
  return { A: identity(B.rows), B, C, ...start && { start: m(start) } };
}

function fiveSolvents(start?: string): Operands {
  return monic(m("-1 -6; 2 -9"), m("0 12; -2 14"), start);
}

function fourSolvents(start?: string): Operands {
  return monic(identity(2), m("-8 -12; -18 -26"), start);
}

function squareOf(root: Matrix): Operands {
  return { A: multiply(root, root) };
}

function bandedRoot(): Matrix {
  const root = band(16, [12, 3, 1, 1]);
  for (const at of [0, 1, 16, 239, 254, 255]) root.re[at] -= 1;
  return root;
}

function fromNorm(A: Matrix): Operands {
  return { A, start: scale(identity(A.rows), normFrobenius(A)) };
}

function doubleIntegrator(): Operands {
  return { A: m("0 1; 0 0"), G: m("0 0; 0 1"), Q: m("1 0; 0 2") };
}

const generators: Generator[] = [
  examples("charpoly", {
    "graded-4": () => ({ A: m("0.001 1 2 3; 0 0.1 4 7; -1 10 1 1; 1 0 4 100") }),
    "clustered-12": () => ({ A: tabulate(12, 12, (i, j) => 12 - Math.max(i, j)) }),
    "derogatory-3": () => ({ A: m("6 2 -2; -2 2 2; 2 2 2") }),
    "deficient-3": () => ({ A: m("100 2 -2; -2 2 2; 2 2 2") }),
    "wilson-4": () => ({ A: m("5 7 6 5; 7 10 8 7; 6 8 10 9; 5 7 9 10") }),
    "sparse-8": () => ({
      A: m(
        "-1 -5 3 7 -9 -2 -8 0; 1 -1 0 0 0 0 0 0; 0 1 -2 2 1 -3 -100 -0.3; 0 0 1 -5 0 0 0 0",
        "0 0 0 1 -10 0 0 0; 0 0 0 3 1 -0.1 0 0; 0 0 0 -2 0 1 -0.01 1; 0 0 0 0 0 0 1 -5",
      ),
    }),
    "quotient-12": () => ({ A: tabulate(12, 12, (i, j) => 1 + Math.floor((j + 1) / (i + 1))) }),
    "quotient-16": () => ({ A: tabulate(16, 16, (i, j) => Math.floor(16 / (i + j + 2))) }),
  }),
  examples("qme", {
    "five-solvents": () => fiveSolvents(),
    "singular-start": () => fourSolvents("-2 0; 0 -0.5"),
    "four-solvents": () => fourSolvents(),
    "far-start": () => fiveSolvents("-99 10; -2 14"),
    "five-from-identity": () => fiveSolvents("1 0; 0 1"),
    "newton-diverges": () => fourSolvents("1 6; -5 1"),
    "lancaster-4": () =>
      monic(
        m("3 -10 9 -20; 2 0 0 0; 0 2 0 0; 0 0 2 0"),
        m("1 -8 8 -20; 2 -9 8 -20; 1 0 0 0; 0 1 0 0"),
      ),
    "triangular-6": () =>
      monic(
        m("-2 -1 0 0 -3 0; 0 -1 -1 2 0 1; 0 2 0 1 2 0; -1 0 0 1 0 -2; 1 0 4 0 1 -1; 0 2 0 0 4 2"),
        m(
          "-3 -1 0 0 -3 0; 0 -6 -2 4 0 2; 0 -6 -18 8 8 2",
          "3 1 0 -20 3 -10; -3 -1 -16 4 -25 -6; 0 -6 -2 4 -20 -50",
        ),
      ),
    "tridiagonal-8": () => monic(band(8, [-3, 1]), band(8, [2, -1])),
  }),
  examples("sqrtm", {
    "definite-3": () => fromNorm(m("4 1 -1; 1 3 0; -1 0 5")),
    "wide-spectrum-3": () => ({ A: m("120000 230 10; 230 1000 1; 10 1 0.5") }),
    "singular-4": () => ({ A: m("0 1 2 3; 0 2 -3 2; 0 0 1 -4; 0 0 0 3") }),
    "blocks-8": () =>
      squareOf(m(
        "3 2 1 1 2 2 0 0; 2 3 1 1 2 2 0 0; .5 .5 3 1 .5 .5 1 1; .5 .5 1 3 .5 .5 1 1",
        "2 2 0 0 3 2 1 1; 2 2 0 0 2 3 1 1; .5 .5 1 1 .5 .5 3 1; .5 .5 1 1 .5 .5 1 3",
      )),
    "banded-16": () => squareOf(bandedRoot()),
    "nilpotent-2": () => ({ A: m("0 1; 0 0") }),
    "idempotent-2": () => ({ A: m("1 1; 0 0") }),
  }),
  examples("care", {
    "double-integrator": doubleIntegrator,
    "unsymmetric-start": () => ({ ...doubleIntegrator(), start: m("-1 1; -1 1") }),
    "single-input-4": () => ({
      A: m("2 1 1 1; 1 -0.5 1 1; 1 0 -1.5 1; -2 -2 -3 -2"),
      G: m("9 6 3 0; 6 4 2 0; 3 2 1 0; 0 0 0 0"),
      Q: m("5 4 1 1; 4 5 1 1; 1 1 4 2; 1 1 2 4"),
    }),
    "single-input-12": () => ({
      A: tabulate(12, 12, (i, j) => i === j ? 0 - i / 2 : i < j ? 1 : 0),
      G: tabulate(12, 12, () => 1),
      Q: tabulate(12, 12, (i, j) => i === j ? i + 1 : 0),
    }),
  }),
  examples("sylvester", {
    "identity-step": () => ({ A: m("2 0; 0 2"), B: identity(2), C: m("6 12; 18 24") }),
    "singular-step": () => ({
      A: m("-1 0; 0 0.5"),
      B: m("-2 0; 0 -0.5"),
      C: m("-6 -12; -18 -26.25"),
    }),
  }),
  examples("lyapunov", { "riccati-step": () => ({ A: m("0 -1; 1 -1"), C: m("2 -2; 0 1") }) }),
];
export default generators;
