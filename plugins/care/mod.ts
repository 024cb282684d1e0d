import type { Plugin } from "../../core/plugin/types.ts";
import classical from "./classical.ts";
import care from "./problem.ts";

const plugins: Plugin[] = [care, ...classical];
export default plugins;
