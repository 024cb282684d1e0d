import type { Plugin } from "../../core/plugin/types.ts";
import classical from "./classical.ts";
import qme from "./problem.ts";

const plugins: Plugin[] = [qme, ...classical];
export default plugins;
