/**
 * The worked examples of Mahmood (1990), with the corrections listed in docs/papers/mahmood.md.
 * Decimals stand for their nearest doubles.
 */
import { fromRows, type Matrix, tabulate } from "../../core/linalg/dense/mod.ts";
import { defineGenerator, type Generator, type Given, param } from "../../core/plugin/mod.ts";
import { exactly, type Operands } from "./operands.ts";

/** A matrix from rows such as "1 2; 3 4". */
export function written(...parts: readonly string[]): Matrix {
  return fromRows(parts.join(";").split(";").map((row) => row.trim().split(" ").map(Number)));
}

/** The symmetric Toeplitz matrix with these diagonals. */
export function toeplitzBand(n: number, diagonals: readonly number[]): Matrix {
  return tabulate(n, n, (i, j) => diagonals[Math.abs(i - j)] ?? 0);
}

/** The generator `thesis-PROBLEM`, whose parameter names an example. */
export function thesisExamples(problem: string, table: Record<string, () => Operands>): Generator {
  const names = Object.keys(table);
  return defineGenerator({
    name: `thesis-${problem}`,
    problems: [problem],
    summary: "the worked examples of Mahmood (1990)",
    params: { example: param.choice(names[0], "which one", names) },
    generate: ({ example }): Given => exactly(table[example]()),
  });
}
