import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import generators from "./generators.ts";
import qr from "./methods/qr.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, qr, ...generators, cases];
export default plugins;
