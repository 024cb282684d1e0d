import type { Plugin } from "../../core/plugin/types.ts";
import auto from "./auto.ts";
import classical from "./classical.ts";
import sqrtm from "./problem.ts";

const plugins: Plugin[] = [sqrtm, auto, ...classical];
export default plugins;
