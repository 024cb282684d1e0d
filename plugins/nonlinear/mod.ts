import type { Plugin } from "../../core/plugin/types.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import houZhang from "./hou_zhang.ts";
import newton from "./newton.ts";
import problem from "./problem.ts";
import rump from "./rump.ts";

const plugins: Plugin[] = [problem, auto, newton, rump, houZhang, cases];
export default plugins;
