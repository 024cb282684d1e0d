import type { Plugin } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import generators from "./generators/mod.ts";
import classical from "./methods/classical.ts";
import functionalIteration from "./methods/functional_iteration.ts";
import krawczyk from "./methods/krawczyk.ts";
import krawczykModified from "./methods/krawczyk_modified.ts";
import newtonLineSearch from "./methods/newton_line_search.ts";
import qme from "./problem.ts";

const paper = [krawczyk, krawczykModified, functionalIteration, newtonLineSearch];
const plugins: Plugin[] = [qme, auto, ...paper, ...classical, cases, ...generators];
export default plugins;
