import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import generators from "./generators.ts";
import jordanWielandt from "./methods/jordan_wielandt.ts";
import problem from "./problem.ts";

const plugins: Plugin[] = [problem, auto, jordanWielandt, ...generators, cases];
export default plugins;
