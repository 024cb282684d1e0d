import { defineGenerator, type Generator, type Given } from "../../../core/plugin/mod.ts";
import { gridParams, onGrid } from "./grid_system.ts";

/** Example 5.2 of Hou and Zhang. */
const abbottBrent: Generator = defineGenerator({
  name: "abbott-brent",
  problems: ["nonlinear"],
  summary: "central differences for 3yy″ + y′² = 0, y(0) = 0, y(1) = 20: tridiagonal",
  params: gridParams(500_000),
  generate: (params): Given =>
    onGrid(params, {
      end: "20",
      equation: (k, x): string =>
        `3*${x(k)}*(${x(k + 1)} - 2*${x(k)} + ${x(k - 1)}) + ((${x(k + 1)} - ${x(k - 1)})/2)^2`,
      start: (t): number => 20 * t,
    }),
});
export default abbottBrent;
