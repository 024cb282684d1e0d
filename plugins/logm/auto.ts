import { autoMethod, LOGARITHM } from "../../engines/functions/mod.ts";
import problem from "./problem.ts";

export default autoMethod(
  problem,
  "proved square roots, then a series; proves that it is the principal one",
  () => LOGARITHM,
);
