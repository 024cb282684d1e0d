import { defineGenerator, type Generator, type Given } from "../../../core/plugin/mod.ts";
import { gridParams, onGrid } from "./grid_system.ts";

/** Example 5.3 of Hou and Zhang. */
const boundaryValue: Generator = defineGenerator({
  name: "boundary-value",
  problems: ["nonlinear"],
  summary: "central differences for u″ = (u + t + 1)³/2, u(0) = u(1) = 0: tridiagonal",
  params: gridParams(500_000),
  generate: (params): Given =>
    onGrid(params, {
      constants: { q: "h^2/2" },
      equation: (k, x): string =>
        `${x(k + 1)} - 2*${x(k)} + ${x(k - 1)} - q*(${x(k)} + ${k}*h + 1)^3`,
      start: (t): number => t * (t - 1),
    }),
});
export default boundaryValue;
