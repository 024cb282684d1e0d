import type { Plugin } from "../../core/plugin/types.ts";
import classical from "./classical.ts";
import lyapunov from "./problem.ts";

const plugins: Plugin[] = [lyapunov, ...classical];
export default plugins;
