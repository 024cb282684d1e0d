import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import generator from "./generators.ts";
import bartelsStewart from "./methods/bartels_stewart.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, bartelsStewart, generator, cases];
export default plugins;
