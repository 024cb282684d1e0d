import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import generator from "./generators.ts";
import qr from "./methods/qr.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, qr, generator, cases];
export default plugins;
