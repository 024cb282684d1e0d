/** Every built-in plugin. */
import type { Plugin } from "../core/plugin/mod.ts";
import care from "./care/mod.ts";
import charpoly from "./charpoly/mod.ts";
import expm from "./expm/mod.ts";
import linsolve from "./linsolve/mod.ts";
import lyapunov from "./lyapunov/mod.ts";
import nonlinear from "./nonlinear/mod.ts";
import qme from "./qme/mod.ts";
import sqrtm from "./sqrtm/mod.ts";
import sylvester from "./sylvester/mod.ts";

const plugins: Plugin[] = [
  expm,
  sqrtm,
  qme,
  care,
  sylvester,
  lyapunov,
  linsolve,
  charpoly,
  nonlinear,
].flat();
export default plugins;
