import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import random from "./generators/random.ts";
import parlett from "./methods/parlett.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, parlett, random, cases];
export default plugins;
