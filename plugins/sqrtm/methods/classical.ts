import type { Plugin } from "../../../core/plugin/mod.ts";
import { denmanBeavers, hoskinsWalton } from "./coupled.ts";
import { elimination1, elimination1Schur } from "./elimination_1.ts";
import elimination2 from "./elimination_2.ts";
import elimination3 from "./elimination_3.ts";
import minimize from "./minimize.ts";
import newton from "./newton.ts";
import { schurComplex, schurReal } from "./schur.ts";

const plugins: Plugin[] = [
  elimination1,
  elimination1Schur,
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
