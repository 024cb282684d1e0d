/** What the families of single square matrices share. */
import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import type { Matrix } from "../../../core/linalg/dense/mod.ts";
import { defineGenerator, type Generator, param, type Random } from "../../../core/plugin/mod.ts";

/** A family with one matrix A for each order n. */
export interface Family {
  readonly name: string;
  readonly summary: string;
  /** True, or why the family has no matrix of this order. */
  accepts?(n: number): true | string;
  matrix(n: number, random: Random): Matrix;
}

/** The generator of a family. Its doubles are the input, exactly. */
export function byOrder({ name, summary, accepts, matrix }: Family): Generator {
  return defineGenerator({
    name,
    summary,
    problems: ["expm", "sqrtm", "charpoly"],
    // Small, and both a square and a multiple of 3.
    params: { n: param.integer(9, "the order of the matrix", { min: 1, max: 10000 }) },
    accepts: ({ n }) => accepts?.(n) ?? true,
    generate: ({ n }, random) => ({ matrices: { A: BallMatrix.exact(matrix(n, random)) } }),
  });
}
