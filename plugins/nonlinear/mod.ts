import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import generators from "./generators/mod.ts";
import houZhang from "./methods/hou_zhang.ts";
import newton from "./methods/newton.ts";
import rump from "./methods/rump.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, newton, rump, houZhang, cases, ...generators];
export default plugins;
