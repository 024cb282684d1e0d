import type { Plugin } from "../../core/plugin/mod.ts";
import frankGcdmat from "../qme/generators/frank_gcdmat.ts";
import massSpring from "../qme/generators/mass_spring.ts";
import qbd from "../qme/generators/qbd.ts";
import randomFamilies from "./random_equations.ts";

const plugins: Plugin[] = [massSpring, qbd, frankGcdmat, ...randomFamilies];
export default plugins;
