import type { Plugin } from "../../../core/plugin/mod.ts";
import abbottBrent from "./abbott_brent.ts";
import boundaryValue from "./boundary_value.ts";
import integralEquation from "./integral_equation.ts";
import minpack from "./minpack.ts";
import threeEquations from "./three_equations.ts";

const plugins: Plugin[] = [threeEquations, abbottBrent, boundaryValue, integralEquation, minpack];
export default plugins;
