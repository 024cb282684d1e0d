import { solve } from "../../core/linalg/lu.ts";
import { approximate, failed } from "../../core/plugin/outcome.ts";
import { defineMethod } from "../../core/plugin/types.ts";
import problem from "./problem.ts";

export default defineMethod({
  problem,
  name: "lu",
  kind: "approximation",
  summary: "Gaussian elimination with partial pivoting, unverified",
  run({ a, b }) {
    const x = solve(a.mid, b.mid);
    return x ? approximate(x) : failed("elimination met a zero pivot: A is singular or nearly so");
  },
});
