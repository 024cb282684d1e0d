import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import named from "./methods/mod.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, ...named, cases];
export default plugins;
