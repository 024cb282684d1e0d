import { defineGenerator, type Generator, type Given, param } from "../../../core/plugin/mod.ts";
import { sumOf, terms } from "../../../engines/systems/gallery/mod.ts";

/** With x₋ᵢ = xᵢ, and xᵢ = 0 beyond n: Σᵢ xᵢxₘ₋ᵢ = xₘ for m < n, and Σᵢ xᵢ = 1. */
const katsura: Generator = defineGenerator({
  name: "katsura",
  problems: ["roots"],
  summary: "Katsura's quadratic system in n + 1 unknowns, each from −1 to 1",
  params: { n: param.integer(4, "the index of the last unknown", { min: 1, max: 30 }) },
  generate({ n }): Given {
    // The terms i and m − i are equal, so each pair is written once.
    const term = (m: number, i: number): string =>
      2 * i === m ? `x${i}^2` : `2*x${i}*x${Math.abs(m - i)}`.replace(/x(\d+)\*x\1$/, "x$1^2");
    const equations = [
      ...terms(0, n - 1, (m) => `${sumOf(Math.ceil(m / 2), n, (i) => term(m, i))} = x${m}`),
      `x0 + 2*${sumOf(1, n, (i) => `x${i}`)} = 1`,
    ];
    const variables = terms(0, n, (i) => `x${i}`);
    return { matrices: {}, object: { variables, equations, box: variables.map(() => [-1, 1]) } };
  },
});
export default katsura;
