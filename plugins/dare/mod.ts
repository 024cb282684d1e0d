import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import generator from "./generators.ts";
import doubling from "./methods/doubling.ts";
import schur from "./methods/schur.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, schur, doubling, cases, generator];
export default plugins;
