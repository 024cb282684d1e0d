import { autoMethod, powerFunction } from "../../engines/functions/mod.ts";
import problem from "./problem.ts";

export default autoMethod(
  problem,
  "the exponential of a proved logarithm, or products for an integer power",
  ({ power }) => powerFunction(power),
);
