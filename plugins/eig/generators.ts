/** Dense random matrices, and one whose eigenvalues are as ill conditioned as wanted. */
import { hermitianPart, tabulate } from "../../core/linalg/dense/mod.ts";
import { defineGenerator, type Generator, type Given, param } from "../../core/plugin/mod.ts";
import { exactly, randomFamily } from "../../engines/families/mod.ts";

const generators: Generator[] = [
  randomFamily("eig", "A = N", (normal) => ({ A: normal() })),
  {
    ...randomFamily("eig", "A = (N + Nᴴ)/2", (normal) => ({ A: hermitianPart(normal()) })),
    name: "random-hermitian",
  },
  defineGenerator({
    name: "frank",
    problems: ["eig"],
    summary: "Frank's Hessenberg matrix, whose small eigenvalues are ill conditioned",
    params: { n: param.integer(12, "the order", { min: 1 }) },
    generate: ({ n }): Given =>
      exactly({ A: tabulate(n, n, (i, j) => j < i - 1 ? 0 : n - Math.max(i, j)) }),
  }),
];
export default generators;
