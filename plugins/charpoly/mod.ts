import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import generators from "./generators/mod.ts";
import classical from "./methods/classical.ts";
import charpoly from "./problem.ts";

const plugins: Plugin[] = [charpoly, auto, ...classical, cases, ...generators];
export default plugins;
