import { defineCases } from "../../core/plugin/mod.ts";
import { knownValues, ONE, type Scalar, seriesAt, squareOf } from "../../engines/functions/mod.ts";
import problem from "./problem.ts";

const scalar: Scalar = {
  eigenvalue: (random) => 8 * random.uniform() - 4,
  value: (z) => seriesAt([ONE, 0n], squareOf(z), (k) => [-1n, 2n * k * (2n * k - 1n)]),
};

export default defineCases({ problem, ...knownValues(() => scalar) });
