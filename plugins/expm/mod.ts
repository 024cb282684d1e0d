import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import generators from "./generators/mod.ts";
import named from "./methods/mod.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, ...named, cases, ...generators];
export default plugins;
