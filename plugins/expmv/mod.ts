import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import heat from "./generators/heat.ts";
import queue from "./generators/queue.ts";
import taylor from "./methods/taylor.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, taylor, heat, queue, cases];
export default plugins;
