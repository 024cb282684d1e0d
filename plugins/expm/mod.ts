import type { Plugin } from "../../core/plugin/types.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import named from "./named.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, ...named, cases];
export default plugins;
