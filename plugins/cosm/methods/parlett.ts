import { COSINE, parlettMethod } from "../../../engines/functions/mod.ts";
import problem from "../problem.ts";

export default parlettMethod(problem, () => COSINE);
