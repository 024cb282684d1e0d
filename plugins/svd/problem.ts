import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { defineProblem, operand, param, type Problem } from "../../core/plugin/mod.ts";
import { refute } from "./machinery/refute.ts";

/** A matrix of any shape, and whether its singular vectors are wanted. */
export interface SvdInput {
  readonly a: BallMatrix;
  readonly vectors: boolean;
}

const svd: Problem<SvdInput> = defineProblem({
  name: "svd",
  summary: "the singular values of a matrix of any shape and rank, descending",
  equation: "A = UΣVᴴ",
  operands: [{ name: "A", summary: "a matrix" }],
  options: { vectors: param.boolean(false, "also enclose the singular vectors") },
  outputs: [
    { name: "values", summary: "one row of min(m, n) intervals, descending", form: "multiset" },
    { name: "u", summary: "orthonormal left singular vectors", option: "vectors", unique: false },
    { name: "v", summary: "orthonormal right singular vectors", option: "vectors", unique: false },
  ],
  claims: {
    exists: "the entries hold all the singular values, each as often as its multiplicity",
    ordered: "entry k holds the k-th largest",
    "full-rank": "none is zero",
  },
  prepare: (given, { vectors }): SvdInput => ({ a: operand(given, "A"), vectors }),
  size: ({ a }): number => Math.min(a.rows, a.cols),
  refute: ({ a }: SvdInput, proof): string | undefined => refute(a, proof),
});
export default svd;
