/** Dense random matrices, and Kahan's, whose least singular value no pivot reveals. */
import { tabulate } from "../../core/linalg/dense/mod.ts";
import { defineGenerator, type Generator, type Given, param } from "../../core/plugin/mod.ts";
import { exactly, randomFamily } from "../../engines/families/mod.ts";

const generators: Generator[] = [
  randomFamily("svd", "A = N", (normal) => ({ A: normal() })),
  defineGenerator({
    name: "kahan",
    problems: ["svd"],
    summary: "Kahan's triangular matrix, which is much nearer to singular than its diagonal shows",
    params: {
      n: param.integer(20, "the order", { min: 1 }),
      angle: param.number(1.2, "its sine grades the rows, and its cosine fills them"),
    },
    generate: ({ n, angle }): Given =>
      exactly({
        A: tabulate(n, n, (i, j) =>
          j < i ? 0 : Math.sin(angle) ** i * (i === j ? 1 : -Math.cos(angle))),
      }),
  }),
];
export default generators;
