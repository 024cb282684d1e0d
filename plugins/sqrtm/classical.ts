import type { Plugin } from "../../core/plugin/types.ts";
import { denmanBeavers, hoskinsWalton } from "./classical/coupled.ts";
import elimination1 from "./classical/elimination_1.ts";
import elimination2 from "./classical/elimination_2.ts";
import elimination3 from "./classical/elimination_3.ts";
import minimize from "./classical/minimize.ts";
import newton from "./classical/newton.ts";
import { schurComplex, schurReal } from "./classical/schur.ts";

const plugins: Plugin[] = [
  elimination1,
  elimination2,
  elimination3,
  newton,
  denmanBeavers,
  hoskinsWalton,
  schurComplex,
  schurReal,
  minimize,
];
export default plugins;
