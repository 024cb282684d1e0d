import type { Plugin } from "../../core/plugin/types.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import { ALGORITHMS } from "./classical.ts";
import { asMethod } from "./coefficients.ts";
import charpoly from "./problem.ts";

const plugins: Plugin[] = [charpoly, auto, ...ALGORITHMS.map(asMethod), cases];
export default plugins;
