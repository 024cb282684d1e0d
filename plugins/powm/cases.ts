import { defineCases, type Random } from "../../core/plugin/mod.ts";
import { knownValues, ONE, type Scalar, seriesAt } from "../../engines/functions/mod.ts";
import problem from "./problem.ts";

/** The binomial series of a power p/q. */
function scalarOf(random: Random): Scalar {
  const p = BigInt(random.integer(-5, 5)), q = BigInt(random.integer(1, 4));
  return {
    eigenvalue: (random) => 0.25 + 1.5 * random.uniform(),
    value: ([re, im]) => seriesAt([ONE, 0n], [re - ONE, im], (k) => [p - (k - 1n) * q, k * q]),
    options: { power: `${p}/${q}` },
  };
}

export default defineCases({ problem, ...knownValues(scalarOf) });
