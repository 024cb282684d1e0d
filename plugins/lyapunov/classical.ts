/** The classical floating-point methods. */
import type { Plugin } from "../../core/plugin/types.ts";
import bartelsStewart from "./classical/bartels_stewart.ts";

const plugins: Plugin[] = [bartelsStewart];
export default plugins;
