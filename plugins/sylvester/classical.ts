/** The classical floating-point methods. */
import type { Plugin } from "../../core/plugin/types.ts";
import bartelsStewart from "./classical/bartels_stewart.ts";
import hessenbergSchur from "./classical/hessenberg_schur.ts";
import kronecker from "./classical/kronecker.ts";

const plugins: Plugin[] = [bartelsStewart, hessenbergSchur, kronecker];
export default plugins;
