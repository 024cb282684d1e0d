import type { Plugin } from "../../core/plugin/types.ts";
import auto from "./auto.ts";
import classical from "./classical.ts";
import care from "./problem.ts";

const plugins: Plugin[] = [care, auto, ...classical];
export default plugins;
