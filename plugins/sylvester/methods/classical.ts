/** The classical floating-point methods. */
import type { Plugin } from "../../../core/plugin/mod.ts";
import bartelsStewart from "./bartels_stewart.ts";
import hessenbergSchur from "./hessenberg_schur.ts";
import kronecker from "./kronecker.ts";

const plugins: Plugin[] = [bartelsStewart, hessenbergSchur, kronecker];
export default plugins;
