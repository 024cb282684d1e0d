import type { Plugin } from "../../core/plugin/types.ts";
import classical from "./classical.ts";
import sqrtm from "./problem.ts";

const plugins: Plugin[] = [sqrtm, ...classical];
export default plugins;
