import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import classical from "./methods/classical.ts";
import charpoly from "./problem.ts";

const plugins: Plugin[] = [charpoly, auto, ...classical, cases];
export default plugins;
