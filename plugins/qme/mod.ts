import type { Plugin } from "../../core/plugin/types.ts";
import auto from "./auto.ts";
import cases from "./cases.ts";
import classical from "./classical.ts";
import functionalIteration from "./functional_iteration.ts";
import krawczyk from "./krawczyk.ts";
import krawczykModified from "./krawczyk_modified.ts";
import newtonLineSearch from "./newton_line_search.ts";
import qme from "./problem.ts";

const paper = [krawczyk, krawczykModified, functionalIteration, newtonLineSearch];
const plugins: Plugin[] = [qme, auto, ...paper, ...classical, cases];
export default plugins;
