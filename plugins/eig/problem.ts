import { exactRatios } from "../../core/ball/long/mod.ts";
import { type BallMatrix, isSelfAdjointSet } from "../../core/ball/matrix/mod.ts";
import {
  defineProblem,
  InputError,
  operand,
  param,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";
import {
  isHermitianPoint,
  type Pencil,
  plotOfValues,
  SPECTRUM_CLAIMS,
} from "../../engines/eigen/mod.ts";
import { refute } from "./machinery/refute.ts";

/** A matrix or pencil, and whether its vectors are wanted. */
export interface EigInput extends Pencil {
  readonly vectors: boolean;
}

/** The doubles of exact rationals can be Hermitian where these are not. */
function checkSymmetry(name: string, x?: BallMatrix): void {
  if (!x || isHermitianPoint(x) || (isSelfAdjointSet(x) && !exactRatios(x))) return;
  throw new InputError(
    `Matrix ${name} or its radii are not Hermitian, as the option hermitian needs`,
  );
}

const eig: Problem<EigInput> = defineProblem({
  name: "eig",
  summary: "all eigenvalues of a matrix or pencil, with clusters and invariant subspaces",
  equation: "Ax = λBx",
  operands: [
    { name: "A", summary: "a square matrix" },
    { name: "B", summary: "a nonsingular matrix; by default the identity", flag: "b" },
  ],
  forms: [["A", "B"]],
  options: {
    vectors: param.boolean(false, "also enclose eigenvectors, and a basis for each cluster"),
    hermitian: param.boolean(
      false,
      "of an interval matrix, take only the Hermitian members, with B positive definite",
    ),
  },
  outputs: [
    {
      name: "values",
      summary: "one row: a disc for each eigenvalue, with multiplicity",
      form: "multiset",
    },
    {
      name: "vectors",
      summary:
        "column k is an eigenvector for entry k; those of a cluster span its invariant subspace",
      option: "vectors",
      unique: false,
    },
  ],
  claims: { ...SPECTRUM_CLAIMS, orthonormal: "the vectors are orthonormal" },
  prepare(given, { vectors, hermitian }): EigInput {
    const a = squareOperand(given, "A");
    const b = given.matrices.B && operand(given, "B", { rows: a.rows, cols: a.cols });
    if (hermitian) Object.entries({ A: a, B: b }).forEach(([name, x]) => checkSymmetry(name, x));
    return { a, b, vectors, hermitian };
  },
  size: ({ a }): number => a.rows,
  refute: (input: EigInput, proof): string | undefined => refute(input, proof),
  plot: () => plotOfValues("eigenvalues"),
});
export default eig;
