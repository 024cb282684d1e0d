import { defineGenerator, type Generator, type Given, param } from "../../../core/plugin/mod.ts";
import { gridParams, onGrid } from "./grid_system.ts";

/** cₖ = (xₖ + tₖ + 1)³, and the sums of tⱼcⱼ over j ≤ k and of (1 − tⱼ)cⱼ over j > k. */
function runningSums(n: number): Record<string, string> {
  const sums: Record<string, string> = { below0: "0", [`above${n}`]: "0" };
  for (let k = 1; k <= n; k++) {
    sums[`c${k}`] = `(x${k} + ${k}*h + 1)^3`;
    sums[`below${k}`] = `below${k - 1} + ${k}*h*c${k}`;
  }
  for (let k = n; k > 1; k--) sums[`above${k - 1}`] = `above${k} + (1 - ${k}*h)*c${k}`;
  return sums;
}

/** Example 5.4 of Hou and Zhang, whose printed form lacks the factor h of the quadrature. */
const integralEquation: Generator = defineGenerator({
  name: "integral-equation",
  problems: ["nonlinear"],
  summary: "the integral form of boundary-value: dense",
  params: {
    ...gridParams(3000),
    reading: param.choice(
      "consistent",
      "the weight of the sums: h/2, which gives the root of boundary-value, or the printed 1/2",
      ["consistent", "printed"],
    ),
  },
  generate: (params): Given =>
    onGrid(params, {
      constants: { q: params.reading === "printed" ? "1/2" : "h/2", ...runningSums(params.n) },
      equation: (k, x): string => `${x(k)} + q*((1 - ${k}*h)*below${k} + ${k}*h*above${k})`,
      start: (t): number => t * (t - 1),
    }),
});
export default integralEquation;
