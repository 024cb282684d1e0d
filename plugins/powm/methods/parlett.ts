import { parlettMethod, powerFunction } from "../../../engines/functions/mod.ts";
import problem from "../problem.ts";

export default parlettMethod(problem, ({ power }) => powerFunction(power));
