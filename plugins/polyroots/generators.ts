import { tabulate } from "../../core/linalg/dense/mod.ts";
import { defineGenerator, type Generator, type Given, param } from "../../core/plugin/mod.ts";
import { exactly } from "../../engines/families/mod.ts";

const generators: Generator[] = [
  defineGenerator({
    name: "random-polyroots",
    problems: ["polyroots"],
    summary: "independent normal coefficients; the roots gather at the unit circle",
    params: {
      n: param.integer(10, "the degree", { min: 1 }),
      decades: param.number(0, "each coefficient is scaled by up to 10 to plus or minus this", {
        min: 0,
        max: 150,
      }),
    },
    generate: ({ n, decades }, random): Given =>
      exactly({
        P: tabulate(1, n + 1, () => random.normal() * 10 ** (decades * (2 * random.uniform() - 1))),
      }),
  }),
];
export default generators;
