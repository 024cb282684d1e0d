import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import generator from "./generators.ts";
import series from "./methods/series.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, series, cases, generator];
export default plugins;
