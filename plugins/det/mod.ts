import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import random from "./generators/random.ts";
import lu from "./methods/lu.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, lu, random, cases];
export default plugins;
