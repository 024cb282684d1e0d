import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import generator from "./generators.ts";
import levelSet from "./methods/level_set.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, levelSet, generator, cases];
export default plugins;
