import { inverse } from "../../../core/linalg/factor/mod.ts";
import { approximate, defineMethod, failed } from "../../../core/plugin/mod.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "lu",
  kind: "approximation",
  summary: "Gaussian elimination with partial pivoting, unverified",
  run({ a }) {
    const x = inverse(a.mid);
    return x ? approximate(x) : failed("elimination met a zero pivot: A is singular or nearly so");
  },
});
