import type { Plugin } from "../../core/plugin/types.ts";
import frankGcdmat from "./frank_gcdmat.ts";
import massSpring from "./mass_spring.ts";
import qbd from "./qbd.ts";
import randomFamilies from "./random_equations.ts";

const plugins: Plugin[] = [massSpring, qbd, frankGcdmat, ...randomFamilies];
export default plugins;
