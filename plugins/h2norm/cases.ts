import { normCases } from "../../engines/norms/mod.ts";
import problem from "./problem.ts";

export default normCases(problem, "h2");
