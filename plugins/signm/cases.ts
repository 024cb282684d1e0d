import { defineCases } from "../../core/plugin/mod.ts";
import { knownValues, ONE, type Scalar } from "../../engines/functions/mod.ts";
import problem from "./problem.ts";

const scalar: Scalar = {
  eigenvalue: (random) => (2 * random.integer(0, 1) - 1) * (0.5 + 4 * random.uniform()),
  value: ([re]) => [re > 0n ? ONE : -ONE, 0n],
};

export default defineCases({ problem, ...knownValues(() => scalar) });
