/** The inputs of the soak. */
import { functionSource } from "../../scripts/soak/functions.ts";
import { power } from "../../tests/oracle/functions.ts";
import cases from "./cases.ts";

export default functionSource(cases, (random) => {
  const p = BigInt(random.integer(-4, 4)), q = BigInt(random.integer(1, 5));
  return {
    cut: p % q === 0n ? undefined : "negative",
    oracle: (a) => power(a, [p, q]),
    options: { power: `${p}/${q}` },
  };
});
