import type { Plugin } from "../../core/plugin/types.ts";
import classical from "./classical.ts";
import sylvester from "./problem.ts";

const plugins: Plugin[] = [sylvester, ...classical];
export default plugins;
