import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import { asMethod } from "./machinery/coefficients.ts";
import { ALGORITHMS } from "./methods/classical.ts";
import charpoly from "./problem.ts";

const plugins: Plugin[] = [charpoly, auto, ...ALGORITHMS.map(asMethod), cases];
export default plugins;
