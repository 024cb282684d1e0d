import { autoMethod, SINE } from "../../engines/functions/mod.ts";
import problem from "./problem.ts";

export default autoMethod(
  problem,
  "series of the cosine and the sine, then doubling of the angle",
  () => SINE,
);
