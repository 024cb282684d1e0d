/** The classical floating-point methods. */
import type { Plugin } from "../../../core/plugin/mod.ts";
import bartelsStewart from "./bartels_stewart.ts";

const plugins: Plugin[] = [bartelsStewart];
export default plugins;
