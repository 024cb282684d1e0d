import { parlettMethod, SINE } from "../../../engines/functions/mod.ts";
import problem from "../problem.ts";

export default parlettMethod(problem, () => SINE);
