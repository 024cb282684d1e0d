import { defineGenerator, type Generator, type Given, param } from "../../../core/plugin/mod.ts";
import { MORE_GARBOW_HILLSTROM } from "../../../engines/systems/gallery/mod.ts";

/** Their two systems on a grid are `boundary-value` and `integral-equation`. */
const minpack: Generator = defineGenerator({
  name: "minpack",
  problems: ["nonlinear"],
  summary: "the test systems of Moré, Garbow and Hillstrom",
  params: {
    system: param.choice("rosenbrock", "which one", Object.keys(MORE_GARBOW_HILLSTROM)),
    n: param.integer(10, "the number of unknowns, where it is free", { min: 1, max: 500 }),
    factor: param.number(1, "the multiple of the standard start; a start at 0 moves there"),
  },
  generate({ system, n, factor }): Given {
    const { start, ...formulas } = MORE_GARBOW_HILLSTROM[system](n);
    const isStuck = factor !== 1 && start.every((x) => x === 0);
    const variables = start.map((_, i) => `x${i + 1}`);
    const object = {
      variables,
      ...formulas,
      start: start.map((x) => isStuck ? factor : factor * x),
    };
    return { matrices: {}, object };
  },
});
export default minpack;
