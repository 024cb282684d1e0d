import { autoMethod, SIGN } from "../../engines/functions/mod.ts";
import problem from "./problem.ts";

export default autoMethod(
  problem,
  "Newton's method in ball arithmetic, which proves that no eigenvalue is on the axis",
  () => SIGN,
);
