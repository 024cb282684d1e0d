import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import generators from "./generators/mod.ts";
import krawczyk from "./methods/krawczyk.ts";
import multistart from "./methods/multistart.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, krawczyk, multistart, cases, ...generators];
export default plugins;
