import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import random from "./generators/random.ts";
import qr from "./methods/qr.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, qr, random, cases];
export default plugins;
