import { defineCases } from "../../core/plugin/mod.ts";
import { knownValues, ONE, type Scalar, seriesAt } from "../../engines/functions/mod.ts";
import problem from "./problem.ts";

const scalar: Scalar = {
  eigenvalue: (random) => 0.25 + 1.5 * random.uniform(),
  value: ([re, im]) => seriesAt([re - ONE, im], [ONE - re, -im], (k) => [k, k + 1n]),
};

export default defineCases({ problem, ...knownValues(() => scalar) });
